#include "tests/report/browser.h"

#include "metrics/api/text.h"

#include <QJsonDocument>
#include <QUrl>

#include <unistd.h>

namespace flipside::test {

Browser::Browser()
{
    QStringList arguments{"--headless",
                          "--disable-gpu",
                          "--disable-quic",
                          "--no-first-run",
                          "--disable-background-networking",
                          "--disable-component-update",
                          "--disable-sync",
                          "--disable-dev-shm-usage",
                          "--remote-debugging-pipe",
                          "--user-data-dir=" + profile_.path()};
    if (geteuid() == 0)
        arguments << "--no-sandbox";
    // Chromium reads commands from descriptor 3 and answers on 4.
    process_.setStandardErrorFile(QProcess::nullDevice());
    process_.start("sh", QStringList{"-c", R"(exec "$0" "$@" 3<&0 4>&1 </dev/null >&2)",
                                     qEnvironmentVariable("FLIPSIDE_CHROMIUM", "chromium")} +
                             arguments);
    const QJsonValue target = call("Target.createTarget", {{"url", "about:blank"}})["targetId"];
    session_ = call("Target.attachToTarget", {{"targetId", target}, {"flatten", true}})["sessionId"].toString();
    for (const char* domain : {"Page.enable", "Runtime.enable", "Log.enable"})
        call(domain);
    resize({1280, 900});
}

Browser::~Browser()
{
    process_.closeWriteChannel();
    process_.waitForFinished(10'000);
}

QJsonObject Browser::call(const QString& method, const QJsonObject& parameters)
{
    QJsonObject command{{"id", ++lastId_}, {"method", method}, {"params", parameters}};
    if (!session_.isEmpty())
        command["sessionId"] = session_;
    process_.write(QJsonDocument(command).toJson(QJsonDocument::Compact) + '\0');
    while (true) {
        const qsizetype end = received_.indexOf('\0');
        if (end < 0) {
            if (!process_.waitForReadyRead(120'000))
                throw Error(Text::verbatim("Chromium did not answer %1. %2").arg(method).arg(complaints_.join(u'\n')));
            received_ += process_.readAll();
            continue;
        }
        const QByteArray text = received_.left(end);
        received_.remove(0, end + 1);
        const QJsonObject message = QJsonDocument::fromJson(text).object();
        const QString event = message["method"].toString();
        if (event == "Runtime.exceptionThrown" || event == "Runtime.consoleAPICalled" ||
            event == "Page.javascriptDialogOpening" || message["params"]["entry"]["level"] == "error")
            complaints_ << text;
        if (message["id"] != lastId_)
            continue;
        if (message.contains("error") || message["result"]["exceptionDetails"].isObject())
            throw Error(Text::verbatim("%1: %2").arg(parameters["expression"].toString(method)).arg(QString(text)));
        return message["result"].toObject();
    }
}

void Browser::resize(QSize size)
{
    call(
        "Emulation.setDeviceMetricsOverride",
        {{"width", size.width()}, {"height", size.height()}, {"deviceScaleFactor", 1}, {"mobile", size.width() < 600}});
}

void Browser::open(const QString& path)
{
    call("Page.navigate", {{"url", QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded)}});
    waitFor("document.readyState === 'complete' && $('h1')");
}

QJsonValue Browser::evaluate(const QString& script)
{
    const QString expression =
        "{ const $ = (s) => document.querySelector(s), $$ = (s) => [...document.querySelectorAll(s)]; " + script + " }";
    return call("Runtime.evaluate", {{"expression", expression}, {"returnByValue", true}, {"awaitPromise", true}})
        .value("result")["value"];
}

void Browser::waitFor(const QString& condition)
{
    evaluate("new Promise((done, fail) => { const poll = (left) => (" + condition +
             ") ? done() : left ? setTimeout(poll, 20, left - 1) : fail('timed out'); poll(2000); })");
}

QRectF Browser::reveal(const QString& selector)
{
    const QJsonValue box =
        evaluate(QStringLiteral("const node = $(`%1`); node.scrollIntoView({block: 'center'}); "
                                "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => "
                                "done(node.getBoundingClientRect().toJSON()))))")
                     .arg(selector));
    return {box["x"].toDouble(), box["y"].toDouble(), box["width"].toDouble(), box["height"].toDouble()};
}

void Browser::drag(const QString& selector, QPoint offset)
{
    const QPointF start = reveal(selector).center();
    for (const auto& [type, position] :
         {std::pair("mousePressed", start), {"mouseMoved", start + offset}, {"mouseReleased", start + offset}})
        call("Input.dispatchMouseEvent", {{"type", type},
                                          {"x", position.x()},
                                          {"y", position.y()},
                                          {"button", "left"},
                                          {"buttons", 1},
                                          {"clickCount", 1}});
}

QImage Browser::screenshot(const QString& selector)
{
    const QRect box = reveal(selector).toRect();
    return QImage::fromData(QByteArray::fromBase64(call("Page.captureScreenshot")["data"].toString().toLatin1()))
        .copy(box);
}

} // namespace flipside::test
