// What html_report.cpp puts into the page. This file is only for the type checker.

/** @typedef {[label: string, value: string][]} Facts */
/** @typedef {[x: number, y: number, width: number, height: number]} Rect */
/** @typedef {{ x: number, y: number }} Point */
/** @typedef {{ region: Rect, area: Rect, value: number, exposure: number | null }} Crop */
/** @typedef {{ file: string, label: string, isExposure: boolean, best: number, worst: number, colors: string[] }} MapInfo */
/** @typedef {{ name: string, compared: number, mean: number, worst: number, notPassed: number, lacks: string, effort: number }} Standing */

/**
 * @typedef {object} Metric
 * @property {string} id
 * @property {string} name
 * @property {string} description
 * @property {string} label Of its first value, the score.
 * @property {{ key: string, label: string, higherIsBetter: boolean }[]} values
 * @property {MapInfo[]} maps
 */

/**
 * @typedef {object} Pair
 * @property {string} name
 * @property {number} frame
 * @property {string} number The frame number in its name.
 * @property {number} version
 * @property {boolean} passed
 * @property {boolean} hdr
 * @property {number} width
 * @property {number} height
 * @property {number} pixel_aspect
 * @property {string} rating
 * @property {string} tone
 * @property {string[]} problems
 * @property {string} causes
 * @property {string[]} remarks
 * @property {string[]} warnings
 * @property {Record<string, number | null | undefined>} values By METRIC.VALUE. Null is infinite.
 * @property {Facts} facts
 * @property {Facts} headers
 * @property {string} folder
 * @property {string[]} files
 * @property {Record<string, string>} [embedded] In a page that stands alone: a picture's data URL, or a script's text.
 * @property {{ mark: string, tone: string, notes: [text: string, place: string][] }} review
 * @property {boolean} ignores
 * @property {string} loss Says how its pictures were made smaller.
 * @property {Crop[]} crops
 * @property {string[]} places Words for each crop.
 * @property {number[]} histogram
 * @property {number} exposure Of its pictures, in stops.
 * @property {[number, number]} [range] The exposures at which it was judged.
 */

/**
 * @typedef {object} PageData
 * @property {string} language
 * @property {string} title
 * @property {string} comment
 * @property {boolean} standsAlone
 * @property {boolean} hasLimits
 * @property {string} approve The command that accepts the failures.
 * @property {Record<string, string>} words
 * @property {Metric[]} metrics
 * @property {Pair[]} pairs
 * @property {number[]} worstFirst
 * @property {string[]} versions
 * @property {Standing[]} standings
 * @property {string} effortLabel Empty unless the versions are sample counts or times.
 * @property {Record<string, number | undefined>} limits By METRIC.VALUE.
 * @property {number[]} toneCurve
 * @property {Facts} settings
 * @property {{ ldr: string[], hdr: string[] }} guide
 * @property {{ tone: string, headline: string, details: string[], worst: number }} verdict
 */

/** @typedef {Node | string | false | null | undefined} Leaf */
/** @typedef {Leaf | Leaf[]} Child */
/** @typedef {Record<string, string | number | ((event: any) => void)>} Attributes */
/** @typedef {(value: number) => number} Scale */
/** @typedef {{ width: number, height: number, codes: Int16Array }} Radiance */
