<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>Actions</name>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>左右に並べる</translation>
    </message>
    <message>
        <source>Side by side with the map</source>
        <translation>マップと並べる</translation>
    </message>
    <message>
        <source>Flip-book</source>
        <translation>フリップブック</translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation>ワイプ</translation>
    </message>
    <message>
        <source>Absolute difference</source>
        <translation>差の絶対値</translation>
    </message>
    <message>
        <source>Signed difference</source>
        <translation>符号付きの差</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>ヒートマップ</translation>
    </message>
    <message>
        <source>Heat map over the image</source>
        <translation>画像にヒートマップを重ねる</translation>
    </message>
    <message>
        <source>Flip between reference and test</source>
        <translation>リファレンスとテストを切り替え</translation>
    </message>
    <message>
        <source>Flip automatically</source>
        <translation>自動で切り替え</translation>
    </message>
    <message>
        <source>Next metric</source>
        <translation>次の指標</translation>
    </message>
    <message>
        <source>Next map of the metric</source>
        <translation>指標の次のマップ</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全体表示</translation>
    </message>
    <message>
        <source>100%</source>
        <translation>100%</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Clear the region</source>
        <translation>領域を解除</translation>
    </message>
    <message>
        <source>&amp;Display</source>
        <translation>ディスプレイ(&amp;D)</translation>
    </message>
    <message>
        <source>Raise the exposure</source>
        <translation>露出を上げる</translation>
    </message>
    <message>
        <source>Lower the exposure</source>
        <translation>露出を下げる</translation>
    </message>
    <message>
        <source>Raise the gamma</source>
        <translation>ガンマを上げる</translation>
    </message>
    <message>
        <source>Lower the gamma</source>
        <translation>ガンマを下げる</translation>
    </message>
    <message>
        <source>Reset the display</source>
        <translation>ディスプレイ設定をリセット</translation>
    </message>
    <message>
        <source>Next channel</source>
        <translation>次のチャンネル</translation>
    </message>
    <message>
        <source>Next layer</source>
        <translation>次のレイヤー</translation>
    </message>
    <message>
        <source>Previous layer</source>
        <translation>前のレイヤー</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>移動(&amp;G)</translation>
    </message>
    <message>
        <source>Next worst region</source>
        <translation>次に差の大きい領域</translation>
    </message>
    <message>
        <source>Previous worst region</source>
        <translation>前の差の大きい領域</translation>
    </message>
    <message>
        <source>Next pair</source>
        <translation>次のペア</translation>
    </message>
    <message>
        <source>Previous pair</source>
        <translation>前のペア</translation>
    </message>
    <message>
        <source>First pair</source>
        <translation>最初のペア</translation>
    </message>
    <message>
        <source>Last pair</source>
        <translation>最後のペア</translation>
    </message>
    <message>
        <source>Filter the pairs</source>
        <translation>ペアを絞り込む</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>再生／一時停止</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>バージョン %1</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>レビュー(&amp;R)</translation>
    </message>
    <message>
        <source>Mark as fine</source>
        <translation>問題なしにする</translation>
    </message>
    <message>
        <source>Mark as needing work</source>
        <translation>要修正にする</translation>
    </message>
    <message>
        <source>Clear the mark</source>
        <translation>マークを消す</translation>
    </message>
    <message>
        <source>Pin a note…</source>
        <translation>メモを付ける…</translation>
    </message>
    <message>
        <source>Save the review as…</source>
        <translation>レビューを保存…</translation>
    </message>
    <message>
        <source>Open a review…</source>
        <translation>レビューを開く…</translation>
    </message>
    <message>
        <source>Ignore the selected region</source>
        <translation>選択した領域を無視</translation>
    </message>
    <message>
        <source>Approve as the reference</source>
        <translation>リファレンスとして承認</translation>
    </message>
    <message>
        <source>Copy the path</source>
        <translation>パスをコピー</translation>
    </message>
    <message>
        <source>Show in folder</source>
        <translation>フォルダーで表示</translation>
    </message>
    <message>
        <source>Note at x %1, y %2</source>
        <translation>x %1, y %2 のメモ</translation>
    </message>
    <message>
        <source>Expose automatically</source>
        <translation>自動露出</translation>
    </message>
    <message>
        <source>False colour</source>
        <translation>フォルスカラー</translation>
    </message>
    <message>
        <source>Mark clipping</source>
        <translation>クリッピングを表示</translation>
    </message>
    <message>
        <source>Checkerboard behind alpha</source>
        <translation>アルファの背後に市松模様</translation>
    </message>
    <message>
        <source>Next changed layer</source>
        <translation>次の変更されたレイヤー</translation>
    </message>
    <message>
        <source>All versions</source>
        <translation>すべてのバージョン</translation>
    </message>
    <message>
        <source>All versions&apos; maps</source>
        <translation>すべてのバージョンのマップ</translation>
    </message>
    <message>
        <source>Where a version is better</source>
        <translation>どこでどちらが良いか</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>次のフレーム</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>前のフレーム</translation>
    </message>
    <message>
        <source>Set the in point</source>
        <translation>イン点を設定</translation>
    </message>
    <message>
        <source>Set the out point</source>
        <translation>アウト点を設定</translation>
    </message>
    <message>
        <source>Clear the in and out points</source>
        <translation>イン点とアウト点を解除</translation>
    </message>
    <message>
        <source>Ping-pong</source>
        <translation>往復再生</translation>
    </message>
    <message>
        <source>Loop the worst flicker</source>
        <translation>最も強いちらつきをループ再生</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Undo the last approval…</source>
        <translation>最後の承認を取り消す…</translation>
    </message>
    <message>
        <source>This test is marked as needing work. Make it the reference all the same?</source>
        <translation>このテストは要修正とマークされています。それでもリファレンスにしますか？</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>承認</translation>
    </message>
    <message>
        <source>Put these references back as they were before the last approval? %1</source>
        <translation>次のリファレンスを最後の承認の前の状態に戻しますか？ %1</translation>
    </message>
    <message>
        <source>Put them back</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>元に戻しました: %1</translation>
    </message>
    <message>
        <source>Done again: %1</source>
        <translation>やり直しました: %1</translation>
    </message>
    <message>
        <source>Save the limits to flipside.toml</source>
        <translation>しきい値を flipside.toml に保存</translation>
    </message>
    <message>
        <source>Show without the causes</source>
        <translation>原因を除いて表示</translation>
    </message>
    <message>
        <source>OpenColorIO view…</source>
        <translation>OpenColorIO ビュー…</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>赤</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>緑</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>青</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>アルファ</translation>
    </message>
    <message>
        <source>Luminance</source>
        <translation>輝度</translation>
    </message>
    <message>
        <source>Next failure</source>
        <translation>次の不合格</translation>
    </message>
</context>
<context>
    <name>Approving</name>
    <message>
        <source>No pair&apos;s name matches &apos;%1&apos;.</source>
        <translation>名前が「%1」に一致するペアはありません。</translation>
    </message>
    <message>
        <source>Several tests would become %1.</source>
        <translation>複数のテストが %1 になってしまいます。</translation>
    </message>
    <message>
        <source>It takes no part in the comparison.</source>
        <translation>比較の対象外です。</translation>
    </message>
    <message>
        <source>It has no test; --prune deletes it.</source>
        <translation>テストがありません。--prune で削除できます。</translation>
    </message>
    <message>
        <source>It is new, and needs a reference folder to go into.</source>
        <translation>新規のため、入れ先のリファレンスフォルダーが必要です。</translation>
    </message>
    <message>
        <source>%1 is there already, and belongs to another pair.</source>
        <translation>%1 はすでにあり、別のペアのものです。</translation>
    </message>
    <message>
        <source>It has new NaN or infinite pixels, the first at x %1, y %2.</source>
        <translation>新しい NaN または無限大のピクセルがあります。最初の位置は x %1, y %2 です。</translation>
    </message>
    <message>
        <source>it has changed in the meantime</source>
        <translation>その間に変更されました</translation>
    </message>
    <message>
        <source>There is no approval into %1 to undo.</source>
        <translation>%1 には取り消せる承認がありません。</translation>
    </message>
    <message>
        <source>it is damaged, or from a later version of Flipside</source>
        <translation>壊れているか、新しいバージョンの Flipside のものです</translation>
    </message>
    <message>
        <source>It has changed since it was approved. Move it away, and undo again.</source>
        <translation>承認の後に変更されています。別の場所に移してから、もう一度取り消してください。</translation>
    </message>
    <message>
        <source>%1 is shared through a link, so other tests could change with it. Replace the link with a copy.</source>
        <translation>%1 はリンクで共有されているため、ほかのテストも変わるおそれがあります。リンクをコピーに置き換えてください。</translation>
    </message>
    <message>
        <source>It was left out, as asked.</source>
        <translation>指定どおり除外しました。</translation>
    </message>
    <message>
        <source>That is no longer the last approval into %1, so it was not undone.</source>
        <translation>%1 への最後の承認ではなくなったため、取り消しませんでした。</translation>
    </message>
    <message>
        <source>The folder %1 cannot be read, so nothing is pruned.</source>
        <translation>フォルダー %1 を読み取れないため、何も削除しません。</translation>
    </message>
    <message>
        <source>There is no test that can be read, so nothing is pruned.</source>
        <translation>読み取れるテストがないため、何も削除しません。</translation>
    </message>
    <message>
        <source>Its test may be in %1, which cannot be read.</source>
        <translation>テストは、読み取れない %1 の中にある可能性があります。</translation>
    </message>
    <message>
        <source>Its test may be %1, which took no part.</source>
        <translation>テストは、比較に含まれなかった %1 の可能性があります。</translation>
    </message>
    <message>
        <source>Its test would be outside the pattern %1.</source>
        <translation>テストはパターン %1 の範囲外です。</translation>
    </message>
</context>
<context>
    <name>Batch</name>
    <message>
        <source>Finding the exposure range</source>
        <translation>露出範囲を調べています</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>比較しています</translation>
    </message>
    <message>
        <source>Drawing the worst pairs</source>
        <translation>差の大きいペアを描画しています</translation>
    </message>
    <message>
        <source>The limit %1 needs consecutive frames of a sequence, and there are none.</source>
        <translation>しきい値 %1 にはシーケンスの連続するフレームが必要ですが、ありません。</translation>
    </message>
</context>
<context>
    <name>Bias</name>
    <message>
        <source>The image is too small for Bias to find any change.</source>
        <translation>画像が小さすぎて、バイアスでは変化を検出できません。</translation>
    </message>
    <message>
        <source>these images are tone-mapped or clamped</source>
        <translation>これらの画像はトーンマッピングまたはクランプされています</translation>
    </message>
    <message>
        <source>this difference is smooth, as that of denoised images is</source>
        <translation>この差はデノイズ済み画像のように滑らかです</translation>
    </message>
    <message>
        <source>one of these images is far noisier than the other</source>
        <translation>一方の画像のノイズが他方よりはるかに多くなっています</translation>
    </message>
    <message>
        <source>Bias may take noise for a change, since it is made for raw renders with equal samples, and %1. &apos;flipside-cli calibrate&apos; learns limits for such tests.</source>
        <translation>バイアスはサンプル数が同じ未加工のレンダリング向けですが、%1。そのためノイズを変化と見なすことがあります。このようなテストの上限は「flipside-cli calibrate」で学習できます。</translation>
    </message>
    <message>
        <source>A change beyond noise, of up to %1. Overall the test is %2 darker.</source>
        <translation>ノイズを超える最大 %1 の変化があります。全体ではテストが %2 暗くなっています。</translation>
    </message>
    <message>
        <source>A change beyond noise, of up to %1. Overall the test is %2 brighter.</source>
        <translation>ノイズを超える最大 %1 の変化があります。全体ではテストが %2 明るくなっています。</translation>
    </message>
    <message>
        <source>No change beyond noise. An even change of %1 would have shown.</source>
        <translation>ノイズを超える変化はありません。%1 の一様な変化があれば検出されていました。</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>バイアス</translation>
    </message>
    <message>
        <source>Whether two noisy renders differ by more than their noise can explain, and by what share. In the map, orange is brighter and blue is darker.</source>
        <translation>ノイズのある 2 つのレンダリングが、ノイズでは説明できないほど異なるかどうかと、その割合。マップではオレンジが明るく、青が暗い部分です。</translation>
    </message>
    <message>
        <source>False alarms</source>
        <translation>誤検出率</translation>
    </message>
    <message>
        <source>The greatest chance that noise alone is taken for a change; with 0, no change is looked for</source>
        <translation>ノイズだけで変化と判定される確率の上限。0 では変化を探しません</translation>
    </message>
    <message>
        <source>Largest change</source>
        <translation>最大の変化</translation>
    </message>
    <message>
        <source>Overall change</source>
        <translation>全体の変化</translation>
    </message>
    <message>
        <source>Smallest even change that shows</source>
        <translation>検出できる最小の一様な変化</translation>
    </message>
    <message>
        <source>Darker or brighter</source>
        <translation>明暗の変化</translation>
    </message>
    <message>
        <source>Bias can tell little here: the noise, or a small bright flaw, would hide an even change of %1.</source>
        <translation>ここではバイアスでほとんど判定できません。ノイズや小さく明るい欠陥により、%1 の一様な変化も隠れてしまいます。</translation>
    </message>
    <message>
        <source>The largest change of brightness that noise cannot explain: 0.02 is 2%, and 0 is none.</source>
        <translation>ノイズでは説明できない最大の明るさの変化です。0.02 は 2%、0 は変化なしです。</translation>
    </message>
    <message>
        <source>How much brighter the whole test is. It is below 0 if the test is darker.</source>
        <translation>テスト全体がどれだけ明るいかを表します。暗い場合は負になります。</translation>
    </message>
    <message>
        <source>An even change that is smaller than this would be lost in the noise.</source>
        <translation>これより小さい一様な変化はノイズに埋もれます。</translation>
    </message>
</context>
<context>
    <name>Calibrating</name>
    <message>
        <source>Nothing could be learned. %1: %2</source>
        <translation>何も学習できませんでした。%1: %2</translation>
    </message>
    <message>
        <source>Its limits are up to %1. Calibrate that folder by itself.</source>
        <translation>この上限は %1 で決まります。そのフォルダーを個別にキャリブレーションしてください。</translation>
    </message>
    <message>
        <source>%1 has NaN or infinite pixels.</source>
        <translation>%1 に NaN または無限大のピクセルがあります。</translation>
    </message>
    <message>
        <source>Only %1 of its runs could be compared, so its limits stay as they are.</source>
        <translation>比較できた実行が %1 件だけのため、上限は変更しません。</translation>
    </message>
    <message>
        <source>%1 would still fail: %2</source>
        <translation>%1 はそれでも不合格になります: %2</translation>
    </message>
    <message>
        <source>%1 is given twice. Each run must be a render of its own.</source>
        <translation>%1 が 2 回指定されています。各実行は別々のレンダリングである必要があります。</translation>
    </message>
    <message>
        <source>Too few runs: it takes %1 to tell how much they vary, and there are %2.</source>
        <translation>実行が少なすぎます。ばらつきを求めるには %1 件必要ですが、%2 件しかありません。</translation>
    </message>
    <message>
        <source>%1 stands out from the other runs, and was left out.</source>
        <translation>%1 は他の実行から外れているため、除外しました。</translation>
    </message>
    <message>
        <source>Only %1 differs from the reference, so slightly that it was taken for jitter and learned from.</source>
        <translation>リファレンスと異なるのは %1 だけで、差がわずかなため揺らぎとして学習しました。</translation>
    </message>
    <message>
        <source>Every run differs from the reference by more than noise. Is that out of date?</source>
        <translation>すべての実行がノイズを超えてリファレンスと異なります。リファレンスが古くなっていませんか?</translation>
    </message>
    <message>
        <source>It is too noisy to catch much: an even change of under %1% would pass. Render it with more samples, or calibrate with more runs.</source>
        <translation>ノイズが多すぎて、%1% 未満の一様な変化は見逃されます。サンプル数を増やしてレンダリングするか、実行を増やしてキャリブレーションしてください。</translation>
    </message>
    <message>
        <source>the two lines around its learned limits are damaged; restore them, or delete them with those limits</source>
        <translation>学習した上限を囲む 2 行が壊れています。元に戻すか、上限ごと削除してください</translation>
    </message>
    <message>
        <source>It is too noisy to catch a speck. Render it with more samples, or calibrate with more runs.</source>
        <translation>ノイズが多すぎて、小さな斑点は検出できません。サンプル数を増やしてレンダリングするか、実行を増やしてキャリブレーションしてください。</translation>
    </message>
    <message>
        <source>The runs are all one picture, though not the reference&apos;s, so any other seed will fail. Give each run its own.</source>
        <translation>すべての実行が同じ画像で、リファレンスとは異なるため、他のシードは不合格になります。実行ごとにシードを変えてください。</translation>
    </message>
    <message>
        <source>settings of your own stand among its learned limits, or right below them, and would be lost; move them above</source>
        <translation>学習した上限の間または直後に独自の設定があり、失われてしまいます。上に移動してください</translation>
    </message>
</context>
<context>
    <name>Canvas</name>
    <message>
        <source>the window is too large for this GPU&apos;s textures</source>
        <translation>ウィンドウがこの GPU のテクスチャには大きすぎます</translation>
    </message>
    <message>
        <source>Absolute difference</source>
        <translation>差の絶対値</translation>
    </message>
    <message>
        <source>Test minus reference</source>
        <translation>テスト − リファレンス</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>リファレンス</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>No such frame</source>
        <translation>このフレームはありません</translation>
    </message>
    <message>
        <source>Could not be read</source>
        <translation>読み込めませんでした</translation>
    </message>
    <message>
        <source>No alpha: fully opaque</source>
        <translation>アルファなし（完全に不透明）</translation>
    </message>
    <message>
        <source>Compare alpha side by side or in the flip-book</source>
        <translation>アルファは並べて表示するかフリップブックで比較してください</translation>
    </message>
    <message>
        <source>Not compared</source>
        <translation>比較されていません</translation>
    </message>
    <message>
        <source>This pair has no such map</source>
        <translation>このペアにはこのマップがありません</translation>
    </message>
    <message>
        <source>Pause to see this map</source>
        <translation>一時停止するとこのマップが表示されます</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>計算中…</translation>
    </message>
    <message>
        <source>%1 over the test</source>
        <translation>テストに重ねた %1</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 ～ %2</translation>
    </message>
    <message>
        <source>This view needs two versions</source>
        <translation>この表示には 2 つのバージョンが必要です</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 対 %2</translation>
    </message>
    <message>
        <source>%1 better</source>
        <translation>%1 が良い</translation>
    </message>
    <message>
        <source>%1 to %2, and far values</source>
        <translation>%1 ～ %2 と遠い値</translation>
    </message>
</context>
<context>
    <name>Causes</name>
    <message>
        <source>Both frames</source>
        <translation>両方のフレーム</translation>
    </message>
    <message>
        <source>Both tests</source>
        <translation>両方のテスト</translation>
    </message>
    <message>
        <source>All %1 frames</source>
        <translation>%1 フレームすべて</translation>
    </message>
    <message>
        <source>All %1 tests</source>
        <translation>%1 件のテストすべて</translation>
    </message>
    <message>
        <source>%1 of %2 frames</source>
        <translation>%2 フレーム中 %1 フレーム</translation>
    </message>
    <message>
        <source>%1 of %2 tests</source>
        <translation>%2 件中 %1 件のテスト</translation>
    </message>
    <message>
        <source>At least %1</source>
        <translation>少なくとも %1</translation>
    </message>
    <message>
        <source>%1 differ by nothing but noise.</source>
        <translation>%1で、違いはノイズだけです。</translation>
    </message>
    <message>
        <source>%1 are %2.</source>
        <translation>%1で、%2。</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1%2</translation>
    </message>
    <message>
        <source>changed by a cause of the kind &apos;%1&apos;</source>
        <translation>「%1」という種類の原因で変化しています</translation>
    </message>
    <message>
        <source>The rest is noise.</source>
        <translation>残りはノイズです。</translation>
    </message>
    <message>
        <source>The test is %1.</source>
        <translation>テストは、%1。</translation>
    </message>
    <message>
        <source>The test differs by nothing but noise.</source>
        <translation>テストの違いはノイズだけです。</translation>
    </message>
    <message>
        <source>It is also %1.</source>
        <translation>さらに、%1。</translation>
    </message>
    <message>
        <source>That leaves only rounding.</source>
        <translation>残るのは丸め誤差だけです。</translation>
    </message>
    <message>
        <source>That leaves only noise.</source>
        <translation>残るのはノイズだけです。</translation>
    </message>
    <message>
        <source>That explains most of the difference, but not all.</source>
        <translation>これで違いの大部分は説明できますが、すべてではありません。</translation>
    </message>
    <message>
        <source>The matte differs too.</source>
        <translation>マットにも違いがあります。</translation>
    </message>
    <message>
        <source>No simple cause explains the difference.</source>
        <translation>違いを説明できる単純な原因は見つかりません。</translation>
    </message>
    <message>
        <source>in the channel order %1</source>
        <translation>チャンネルの順序が %1 になっています</translation>
    </message>
    <message>
        <source>scaled by %1</source>
        <translation>値が %1 倍になっています</translation>
    </message>
    <message>
        <source>%1 stops brighter</source>
        <translation>%1 段明るくなっています</translation>
    </message>
    <message>
        <source>%1 stops darker</source>
        <translation>%1 段暗くなっています</translation>
    </message>
    <message>
        <source>%1, a factor of %2</source>
        <translation>%1（係数 %2）</translation>
    </message>
    <message>
        <source>one frame late</source>
        <translation>1 フレーム遅れています</translation>
    </message>
    <message>
        <source>one frame early</source>
        <translation>1 フレーム進んでいます</translation>
    </message>
    <message>
        <source>%1 frames late</source>
        <translation>%1 フレーム遅れています</translation>
    </message>
    <message>
        <source>%1 frames early</source>
        <translation>%1 フレーム進んでいます</translation>
    </message>
    <message>
        <source>%1, which is 1/%2</source>
        <translation>%1（1/%2 に相当）</translation>
    </message>
    <message>
        <source>in other primaries than the reference, which is in %1 with no tag</source>
        <translation>リファレンスと原色が異なります（リファレンスはタグのない %1 です）</translation>
    </message>
    <message>
        <source>in the primaries of %1, with no tag</source>
        <translation>タグがないまま %1 の原色になっています</translation>
    </message>
    <message>
        <source>sharper, as by an unsharp mask of %1% with a sigma of %2 pixels</source>
        <translation>シグマ %2 ピクセル、量 %1% のアンシャープマスクをかけたようにシャープです</translation>
    </message>
    <message>
        <source>softer, as if blurred with a sigma of %1 pixels</source>
        <translation>シグマ %1 ピクセルでぼかしたようにソフトです</translation>
    </message>
    <message>
        <source>sharper, as if the reference were blurred with a sigma of %1 pixels</source>
        <translation>よりシャープで、リファレンスはシグマ %1 ピクセルでぼかしたように見えます</translation>
    </message>
    <message>
        <source>1 pixel</source>
        <translation>1 ピクセル</translation>
    </message>
    <message>
        <source>%1 pixels</source>
        <translation>%1 ピクセル</translation>
    </message>
    <message>
        <source>%1 to the right</source>
        <translation>右に %1</translation>
    </message>
    <message>
        <source>%1 to the left</source>
        <translation>左に %1</translation>
    </message>
    <message>
        <source>%1 down</source>
        <translation>下に %1</translation>
    </message>
    <message>
        <source>%1 up</source>
        <translation>上に %1</translation>
    </message>
    <message>
        <source>moved %1 and %2</source>
        <translation>%1、%2ずれています</translation>
    </message>
    <message>
        <source>moved %1</source>
        <translation>%1ずれています</translation>
    </message>
    <message>
        <source>sRGB-encoded once too often</source>
        <translation>sRGB エンコードが 1 回余分にかかっています</translation>
    </message>
    <message>
        <source>missing the sRGB curve</source>
        <translation>sRGB カーブがかかっていません</translation>
    </message>
    <message>
        <source>scaled by %1, %2 and %3 in its three channels</source>
        <translation>3 つのチャンネルがそれぞれ %1 倍、%2 倍、%3 倍になっています</translation>
    </message>
    <message>
        <source>tinted: red × %1, green × %2, blue × %3</source>
        <translation>色かぶりしています（赤 × %1、緑 × %2、青 × %3）</translation>
    </message>
    <message>
        <source>upside down</source>
        <translation>上下が反転しています</translation>
    </message>
    <message>
        <source>mirrored left to right</source>
        <translation>左右が反転しています</translation>
    </message>
    <message>
        <source>stretched from the video range, 16–235, to the full range</source>
        <translation>ビデオレンジ（16–235）からフルレンジに引き伸ばされています</translation>
    </message>
    <message>
        <source>squeezed into the video range, 16–235</source>
        <translation>ビデオレンジ（16–235）に圧縮されています</translation>
    </message>
    <message>
        <source>The colours differ by no more than rounding.</source>
        <translation>色の違いは丸め誤差の範囲内です。</translation>
    </message>
    <message>
        <source>The matte differs, and the colours by no more than rounding.</source>
        <translation>マットに違いがあり、色の違いは丸め誤差の範囲内です。</translation>
    </message>
    <message>
        <source>Only the %1% that overlap could be checked.</source>
        <translation>確認できたのは重なっている %1% だけです。</translation>
    </message>
    <message>
        <source>%1 are %2 at one extreme, and %3 at the other.</source>
        <translation>%1で、一方の端では%2。もう一方の端では%3。</translation>
    </message>
    <message>
        <source>Something else changed too in %1.</source>
        <translation>%1 にはそれ以外の変化もあります。</translation>
    </message>
    <message>
        <source>If the file is meant so, read it with %1.</source>
        <translation>意図どおりのファイルであれば、%1 を付けて読み込んでください。</translation>
    </message>
    <message>
        <source>not clamped at %1, as the reference is</source>
        <translation>リファレンスと違い、%1 でクランプされていません</translation>
    </message>
    <message>
        <source>clamped at %1</source>
        <translation>%1 でクランプされています</translation>
    </message>
    <message>
        <source>off by a gamma: raised to the power of %1</source>
        <translation>ガンマが異なり、値が %1 乗されています</translation>
    </message>
    <message>
        <source>read in other primaries than the reference, since only one of them is tagged as %1</source>
        <translation>片方にだけ %1 のタグがあるため、リファレンスとは別の原色で読まれています</translation>
    </message>
</context>
<context>
    <name>Comparing</name>
    <message>
        <source>The sizes differ: %1 is %2 and %3 is %4. Render both at one size.</source>
        <translation>サイズが異なります。%1 は %2、%3 は %4 です。同じサイズでレンダリングしてください。</translation>
    </message>
    <message>
        <source>Cannot compare %1: %2.</source>
        <translation>%1 を比較できません: %2。</translation>
    </message>
    <message>
        <source>%1 failed on %2: %3.</source>
        <translation>%2 で %1 が失敗しました: %3。</translation>
    </message>
    <message>
        <source>The reference&apos;s layer &apos;%1&apos; was compared with the test&apos;s layer &apos;%2&apos;. Choose a layer if these are not the same pass.</source>
        <translation>リファレンスのレイヤー「%1」とテストのレイヤー「%2」を比較しました。同じパスでない場合はレイヤーを選んでください。</translation>
    </message>
    <message>
        <source>%1 could not be measured, so its threshold does not hold.</source>
        <translation>%1 を測定できなかったため、しきい値を満たしません。</translation>
    </message>
    <message>
        <source>%1 is %2, above the limit of %3.</source>
        <translation>%1 は %2 で、上限の %3 を超えています。</translation>
    </message>
    <message>
        <source>%1 is %2, below the limit of %3.</source>
        <translation>%1 は %2 で、下限の %3 を下回っています。</translation>
    </message>
    <message>
        <source>Alpha is 0 everywhere in both files, so their stored colour was compared.</source>
        <translation>両方のファイルでアルファがすべて 0 のため、保存されている色を比較しました。</translation>
    </message>
    <message>
        <source>In the matte, %1</source>
        <translation>マット: %1</translation>
    </message>
    <message>
        <source>The warning %1 is treated as a failure.</source>
        <translation>警告 %1 は不合格として扱われます。</translation>
    </message>
    <message>
        <source>The warning %1 is treated as an error.</source>
        <translation>警告 %1 はエラーとして扱われます。</translation>
    </message>
    <message>
        <source>One file is HDR and the other ends at white. Compare in LDR mode to clamp both alike.</source>
        <translation>一方は HDR で、もう一方は白が上限です。LDR モードで比較すると両方が同じようにクランプされます。</translation>
    </message>
    <message>
        <source>Most of the difference is in values that are clamped away. This layer is not colour; normalise the data to score it.</source>
        <translation>差の大部分はクランプされる値にあります。このレイヤーは色ではありません。評価するにはデータを正規化してください。</translation>
    </message>
    <message>
        <source>Most of the difference is in values that are clamped away: negative ones, as outside Rec.709, or ones too bright for this mode. The scores understate it.</source>
        <translation>差の大部分はクランプされる値 (Rec.709 の範囲外などの負の値、またはこのモードには明るすぎる値) にあります。スコアは差を過小評価しています。</translation>
    </message>
    <message>
        <source>These files have no layers, so their whole pictures were compared.</source>
        <translation>これらのファイルにはレイヤーがないため、画像全体を比較しました。</translation>
    </message>
    <message>
        <source>No layer is named as the beauty, so &apos;%1&apos; was taken. Choose a layer, or compare all.</source>
        <translation>ビューティーの名前を持つレイヤーがないため、「%1」を使いました。レイヤーを選ぶか、すべてを比較してください。</translation>
    </message>
    <message>
        <source>The test lacks layers that the reference has: %1.</source>
        <translation>リファレンスにあるレイヤーがテストにありません: %1。</translation>
    </message>
    <message>
        <source>The test has layers that the reference lacks: %1.</source>
        <translation>リファレンスにないレイヤーがテストにあります: %1。</translation>
    </message>
    <message>
        <source>The pixel aspect ratios differ: the reference&apos;s is %1 and the test&apos;s %2.</source>
        <translation>ピクセルアスペクト比が異なります。リファレンスは %1、テストは %2 です。</translation>
    </message>
    <message>
        <source>One file has pixels outside the display window that the other lacks. Only the display window was compared.</source>
        <translation>一方のファイルにだけ、表示ウィンドウの外側のピクセルがあります。表示ウィンドウのみを比較しました。</translation>
    </message>
    <message>
        <source>The reference and the test are the same file.</source>
        <translation>リファレンスとテストは同じファイルです。</translation>
    </message>
    <message>
        <source>Neither %1 nor %2 has the layer &apos;%3&apos;.</source>
        <translation>%1 にも %2 にもレイヤー「%3」がありません。</translation>
    </message>
    <message>
        <source>Alpha differs in some pixels (%1), so the matte was scored too.</source>
        <translation>一部のピクセル (%1) でアルファが異なるため、マットも評価しました。</translation>
    </message>
    <message>
        <source>The test has NaN or infinite pixels where the reference has none, the first at x %1, y %2.</source>
        <translation>リファレンスにはない NaN または無限大のピクセルがテストにあります。最初の位置は x %1, y %2 です。</translation>
    </message>
    <message>
        <source>%1 has NaN or infinite pixels (%2), the first at x %3, y %4. They count as 0.</source>
        <translation>%1 に NaN または無限大のピクセルがあります (%2)。最初の位置は x %3, y %4 です。0 として扱います。</translation>
    </message>
    <message>
        <source>The mask %1 is %2, but %3 is %4.</source>
        <translation>マスク %1 は %2 ですが、%3 は %4 です。</translation>
    </message>
    <message>
        <source>Every pixel is ignored, so no change can be found.</source>
        <translation>すべてのピクセルを無視しているため、変更は見つかりません。</translation>
    </message>
    <message>
        <source>The test was resized from %1 to %2, so the scores are approximate.</source>
        <translation>テストを %1 から %2 に拡大縮小したため、スコアは近似です。</translation>
    </message>
    <message>
        <source>%1 is black and %2 is white</source>
        <translation>%1 が黒、%2 が白</translation>
    </message>
    <message>
        <source>%1; linear from %2 to %3</source>
        <translation>%1。%2 ～ %3 は線形</translation>
    </message>
    <message>
        <source>%1 To allow that, treat unscored as pass.</source>
        <translation>%1 許容するには、unscored を pass として扱ってください。</translation>
    </message>
    <message>
        <source>The colour tags differ in their %1: the reference is %2 (%3) and the test is %4 (%5). Both were converted. If a tag is wrong, name that side&apos;s colour space.</source>
        <translation>カラータグの%1が異なります。リファレンスは %2（%3）、テストは %4（%5）です。両方を変換しました。タグが誤っている場合は、その側の色空間を指定してください。</translation>
    </message>
    <message>
        <source>The files differ in what no score covers: %1.</source>
        <translation>スコアの対象外の内容が異なります: %1。</translation>
    </message>
    <message>
        <source>Alpha is 0 over most of the picture, and hides colour that differs in some pixels (%1). --ignore-alpha compares it.</source>
        <translation>画像の大部分でアルファが 0 のため、一部のピクセル (%1) の色の違いが隠れています。--ignore-alpha で比較できます。</translation>
    </message>
    <message>
        <source>Only one file has alpha, and it is not opaque in some pixels (%1). The other counts as opaque, so the matte was scored too.</source>
        <translation>アルファは一方のファイルにしかなく、一部のピクセル (%1) が不透明ではありません。もう一方は不透明とみなし、マットも評価しました。</translation>
    </message>
    <message>
        <source>Only one file has alpha (alpha-missing).</source>
        <translation>アルファは一方のファイルにしかありません (alpha-missing)。</translation>
    </message>
    <message>
        <source>Far values in this data layer hide a change from the scores. --normalize-data scores it.</source>
        <translation>このデータレイヤーの遠い値のため、変化がスコアに現れません。--normalize-data で評価できます。</translation>
    </message>
    <message>
        <source>The closest reference is %1.</source>
        <translation>最も近いリファレンスは %1 です。</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>Memory for frames</source>
        <translation>フレーム用メモリ</translation>
    </message>
    <message>
        <source>Frames are kept up to this much, so that stepping and playing are instant.</source>
        <translation>コマ送りや再生がすぐ反応するよう、この量までフレームを保持します。</translation>
    </message>
    <message>
        <source>Score new and rewritten frames as they arrive</source>
        <translation>追加・更新されたフレームをその都度評価する</translation>
    </message>
    <message>
        <source>Draw with OpenGL</source>
        <translation>OpenGL で描画する</translation>
    </message>
    <message>
        <source>Without a GPU, painting on the CPU can be quicker.</source>
        <translation>GPU がない場合は CPU で描画するほうが速いことがあります。</translation>
    </message>
    <message>
        <source>German and Japanese are model-translated.</source>
        <translation>ドイツ語と日本語はモデルによる翻訳です。</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>環境設定</translation>
    </message>
    <message>
        <source>MIT licence. CPU instructions in use: %1.</source>
        <translation>MIT ライセンス。使用中の CPU 命令セット: %1。</translation>
    </message>
    <message>
        <source>Not loaded: %1</source>
        <translation>読み込まれていません: %1</translation>
    </message>
    <message>
        <source>About Flipside and its plugins</source>
        <translation>Flipside とプラグインについて</translation>
    </message>
</context>
<context>
    <name>Errors</name>
    <message>
        <source>there is not enough memory; close other programs or use smaller images</source>
        <translation>メモリが足りません。他のプログラムを閉じるか、小さい画像を使ってください</translation>
    </message>
    <message>
        <source>an unknown error occurred</source>
        <translation>不明なエラーが発生しました</translation>
    </message>
</context>
<context>
    <name>FLIP</name>
    <message>
        <source>Viewing conditions</source>
        <translation>観察条件</translation>
    </message>
    <message>
        <source>The distance to the monitor and its width, in metres, and its width in pixels.</source>
        <translation>モニターまでの距離と幅（メートル）、および横のピクセル数です。</translation>
    </message>
    <message>
        <source>32-inch 4K monitor</source>
        <translation>32 型 4K モニター</translation>
    </message>
    <message>
        <source>27-inch 1440p monitor</source>
        <translation>27 型 1440p モニター</translation>
    </message>
    <message>
        <source>24-inch 1080p monitor</source>
        <translation>24 型 1080p モニター</translation>
    </message>
    <message>
        <source>14-inch laptop</source>
        <translation>14 型ノート PC</translation>
    </message>
    <message>
        <source>65-inch 4K television</source>
        <translation>65 型 4K テレビ</translation>
    </message>
    <message>
        <source>2K cinema</source>
        <translation>2K シネマ</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>距離 (m)</translation>
    </message>
    <message>
        <source>Width (m)</source>
        <translation>幅 (m)</translation>
    </message>
    <message>
        <source>Width (pixels)</source>
        <translation>幅 (ピクセル)</translation>
    </message>
    <message>
        <source>Pixels per degree</source>
        <translation>ピクセル/度</translation>
    </message>
    <message>
        <source>Pixels in one degree of the viewer&apos;s field. If set, it replaces the viewing conditions.</source>
        <translation>視野 1 度あたりのピクセル数です。指定すると観察条件の代わりに使われます。</translation>
    </message>
    <message>
        <source>Tone mapper</source>
        <translation>トーンマッパー</translation>
    </message>
    <message>
        <source>The curve through which HDR images are assumed to be shown.</source>
        <translation>HDR 画像の表示に使われると想定するカーブです。</translation>
    </message>
    <message>
        <source>Start exposure</source>
        <translation>開始露出</translation>
    </message>
    <message>
        <source>The darkest exposure, in stops. The automatic one shows the reference&apos;s brightest pixel.</source>
        <translation>最も暗い露出（段）です。自動ではリファレンスの最も明るいピクセルが見える値になります。</translation>
    </message>
    <message>
        <source>Stop exposure</source>
        <translation>終了露出</translation>
    </message>
    <message>
        <source>The brightest exposure, in stops. The automatic one makes the reference&apos;s median bright.</source>
        <translation>最も明るい露出（段）です。自動ではリファレンスの中央値が明るくなる値になります。</translation>
    </message>
    <message>
        <source>Exposures</source>
        <translation>露出の数</translation>
    </message>
    <message>
        <source>How many exposures are judged. The automatic number is about one for each stop.</source>
        <translation>評価する露出の数です。自動では 1 段につきおよそ 1 つです。</translation>
    </message>
    <message>
        <source>How much a person notices when flipping between the two images: 0 is no difference, 1 the most.</source>
        <translation>2 枚の画像を切り替えたときに差がどれだけ目立つかを表します。0 は差なし、1 が最大です。</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Weighted first quartile</source>
        <translation>加重第 1 四分位数</translation>
    </message>
    <message>
        <source>Weighted median</source>
        <translation>加重中央値</translation>
    </message>
    <message>
        <source>Weighted third quartile</source>
        <translation>加重第 3 四分位数</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小値</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大値</translation>
    </message>
    <message>
        <source>Worst tile</source>
        <translation>最悪のタイル</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>誤差</translation>
    </message>
    <message>
        <source>Exposure of the error</source>
        <translation>誤差が出る露出</translation>
    </message>
    <message>
        <source>Colour difference</source>
        <translation>色の差</translation>
    </message>
    <message>
        <source>Edge difference</source>
        <translation>エッジの差</translation>
    </message>
    <message>
        <source>Point difference</source>
        <translation>点の差</translation>
    </message>
    <message>
        <source>At least half of the reference is black, so the automatic exposures reach far into the dark. Set the stop exposure to judge only what will be seen.</source>
        <translation>リファレンスの半分以上が黒のため、自動の露出が暗部の奥まで広がっています。実際に見える範囲だけを評価するには終了露出を指定してください。</translation>
    </message>
    <message>
        <source>Y (light and dark)</source>
        <translation>Y（明暗）</translation>
    </message>
    <message>
        <source>Cx (red and green)</source>
        <translation>Cx（赤と緑）</translation>
    </message>
    <message>
        <source>Cz (blue and yellow)</source>
        <translation>Cz（青と黄）</translation>
    </message>
    <message>
        <source>Edge detector</source>
        <translation>エッジ検出</translation>
    </message>
    <message>
        <source>Point detector</source>
        <translation>点検出</translation>
    </message>
    <message>
        <source>these viewing conditions give %1 pixels per degree; FLIP needs %2 to %3</source>
        <translation>この観察条件では 1 度あたり %1 ピクセルになります。FLIP には %2～%3 が必要です</translation>
    </message>
    <message>
        <source>the start exposure is above the stop exposure</source>
        <translation>開始露出が終了露出を上回っています</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>95 パーセンタイル</translation>
    </message>
    <message>
        <source>99th percentile</source>
        <translation>99 パーセンタイル</translation>
    </message>
    <message>
        <source>How much the eye notices, over the whole image: 0 is no difference and 1 the most. A small flaw barely moves it.</source>
        <translation>画像全体で目がどれだけ気づくかを表します。0 は差なし、1 が最大です。小さな欠陥ではほとんど動きません。</translation>
    </message>
    <message>
        <source>A quarter of all the error is in pixels below this value.</source>
        <translation>誤差全体の 4 分の 1 が、この値より小さいピクセルにあります。</translation>
    </message>
    <message>
        <source>Half of all the error is in pixels below this value. Far above the mean, it says that the error is in a few places.</source>
        <translation>誤差全体の半分が、この値より小さいピクセルにあります。平均よりずっと大きければ、誤差は少数の場所に集中しています。</translation>
    </message>
    <message>
        <source>Three quarters of all the error are in pixels below this value.</source>
        <translation>誤差全体の 4 分の 3 が、この値より小さいピクセルにあります。</translation>
    </message>
    <message>
        <source>The best pixel.</source>
        <translation>最も良いピクセルです。</translation>
    </message>
    <message>
        <source>The worst pixel. One firefly is enough to set it.</source>
        <translation>最も悪いピクセルです。ファイアフライ 1 つで決まります。</translation>
    </message>
    <message>
        <source>The mean of the worst square of 32 × 32 pixels. It catches a small flaw. From 0.1, people tend to see it.</source>
        <translation>最も悪い 32 × 32 ピクセルの平均です。小さな欠陥を捉えます。0.1 以上になると、たいてい目に見えます。</translation>
    </message>
    <message>
        <source>One pixel in twenty is worse than this.</source>
        <translation>20 ピクセルに 1 つがこれより悪い値です。</translation>
    </message>
    <message>
        <source>One pixel in a hundred is worse than this.</source>
        <translation>100 ピクセルに 1 つがこれより悪い値です。</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>the box at x %1, y %2 is outside the image, which is %3 × %4</source>
        <translation>x %1, y %2 の枠は画像 (%3 × %4) の外にあります</translation>
    </message>
    <message>
        <source>no version of this frame could be compared</source>
        <translation>このフレームはどのバージョンも比較できませんでした</translation>
    </message>
    <message>
        <source>%1 stops</source>
        <translation>%1 段</translation>
    </message>
    <message>
        <source>no pair that was compared has the name or the number &apos;%1&apos;</source>
        <translation>名前または番号が「%1」の比較済みペアはありません</translation>
    </message>
</context>
<context>
    <name>Flicker</name>
    <message>
        <source>Flicker</source>
        <translation>ちらつき</translation>
    </message>
    <message>
        <source>How much the error changes from the frame before. Shared motion and a steady bias give 0.</source>
        <translation>前のフレームから誤差がどれだけ変わったか。共通の動きや一定の偏りは 0 になります。</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>露出</translation>
    </message>
    <message>
        <source>The exposure, in stops, at which HDR images are tone mapped for flicker.</source>
        <translation>ちらつきの計算で HDR 画像をトーンマップする露出 (段)。</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大値</translation>
    </message>
    <message>
        <source>Worst tile</source>
        <translation>最悪のタイル</translation>
    </message>
    <message>
        <source>Temporal PSNR (dB)</source>
        <translation>時間方向の PSNR (dB)</translation>
    </message>
    <message>
        <source>Change of the error</source>
        <translation>誤差の変化</translation>
    </message>
    <message>
        <source>How much the error has changed since the frame before. Motion that both sides share gives 0.</source>
        <translation>前のフレームから誤差がどれだけ変わったかを表します。両方に共通の動きは 0 になります。</translation>
    </message>
    <message>
        <source>The worst pixel. One firefly is enough to set it.</source>
        <translation>最も悪いピクセルです。ファイアフライ 1 つで決まります。</translation>
    </message>
    <message>
        <source>The mean of the worst square of 32 × 32 pixels. It catches a pop.</source>
        <translation>最も悪い 32 × 32 ピクセルの平均です。ポップを捉えます。</translation>
    </message>
    <message>
        <source>The change of the error in decibels. Higher is steadier.</source>
        <translation>誤差の変化をデシベルで表したものです。高いほど安定しています。</translation>
    </message>
</context>
<context>
    <name>Formula</name>
    <message>
        <source>&apos;%1&apos; was not expected</source>
        <translation>「%1」はここには置けません</translation>
    </message>
    <message>
        <source>at character %1: %2</source>
        <translation>%1 文字目: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is missing</source>
        <translation>「%1」がありません</translation>
    </message>
    <message>
        <source>the formula is nested too deeply</source>
        <translation>式の入れ子が深すぎます</translation>
    </message>
    <message>
        <source>a number, a name or a bracket is missing</source>
        <translation>数値、名前、または括弧がありません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not known; use x, y, r, pi, e, %2</source>
        <translation>「%1」は使えません。使えるのは x, y, r, pi, e, %2 です</translation>
    </message>
    <message>
        <source>the formula is NaN or infinite at x = %1, y = %2</source>
        <translation>式が x = %1, y = %2 で NaN または無限大になります</translation>
    </message>
</context>
<context>
    <name>Kernel</name>
    <message>
        <source>Separable: one horizontal and one vertical pass make it</source>
        <translation>分離可能: 水平と垂直の各 1 パスで再現できます</translation>
    </message>
    <message>
        <source>Rank %1; 1 term holds %2%</source>
        <translation>ランク %1、1 項で %2%</translation>
    </message>
    <message>
        <source>Rank %1; %2 terms hold %3%</source>
        <translation>ランク %1、%2 項で %3%</translation>
    </message>
    <message>
        <source>%1 taps against %2 for the 2D filter. The largest error is %3, and the relative error %4%.</source>
        <translation>%1 タップ（2D フィルターは %2）。最大誤差は %3、相対誤差は %4% です。</translation>
    </message>
    <message>
        <source>Rank %1 is closest to the clean kernel; further terms only add noise.</source>
        <translation>ノイズのないカーネルに最も近いのはランク %1 です。それ以上の項はノイズを増やすだけです。</translation>
    </message>
    <message>
        <source>line %1: the brackets do not match</source>
        <translation>%1 行目: 括弧が対応していません</translation>
    </message>
    <message>
        <source>it is %1×%2 pixels, and a kernel&apos;s limit is %3 each way; give a size to shrink it to</source>
        <translation>%1×%2 ピクセルありますが、カーネルの上限は縦横 %3 です。縮小するサイズを指定してください</translation>
    </message>
    <message>
        <source>it has NaN or infinite pixels</source>
        <translation>NaN または無限大のピクセルがあります</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>%1 行 %2 列: %3</translation>
    </message>
    <message>
        <source>the cell is empty</source>
        <translation>セルが空です</translation>
    </message>
    <message>
        <source>the print leaves numbers out; print the whole array</source>
        <translation>出力で数値が省略されています。配列全体を出力してください</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is NaN or infinite; every weight must be a finite number</source>
        <translation>「%1」は NaN または無限大です。重みはすべて有限の数値にしてください</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number</source>
        <translation>「%1」は数値ではありません</translation>
    </message>
    <message>
        <source>there are no numbers</source>
        <translation>数値がありません</translation>
    </message>
    <message>
        <source>it has %1 rows of %2 numbers, and the limit is %3 each way</source>
        <translation>%1 行 %2 列ありますが、上限は縦横 %3 です</translation>
    </message>
    <message>
        <source>this row has %1 numbers, but the first has %2</source>
        <translation>この行の数値は %1 個ですが、最初の行は %2 個です</translation>
    </message>
    <message>
        <source>its terms are not all of one size</source>
        <translation>項のサイズがそろっていません</translation>
    </message>
    <message>
        <source>the kernel has no numbers</source>
        <translation>カーネルに数値がありません</translation>
    </message>
    <message>
        <source>the kernel is %1×%2; the limit is %3×%3</source>
        <translation>カーネルは %1×%2 ですが、上限は %3×%3 です</translation>
    </message>
    <message>
        <source>the weight in row %1, column %2 is NaN or infinite</source>
        <translation>%1 行 %2 列の重みが NaN または無限大です</translation>
    </message>
    <message>
        <source>every weight is zero, so there is nothing to separate</source>
        <translation>重みがすべてゼロなので、分離するものがありません</translation>
    </message>
    <message>
        <source>This is a single row. If it is meant to be %1×%1, put each row on a line of its own.</source>
        <translation>これは 1 行のカーネルです。%1×%1 のつもりなら、行ごとに改行してください。</translation>
    </message>
    <message>
        <source>the NumPy file is damaged or cut short</source>
        <translation>NumPy ファイルが壊れているか、途中で切れています</translation>
    </message>
    <message>
        <source>an axis of the array has %1 numbers; the limit is %2</source>
        <translation>配列の軸の 1 つに %1 個の数値があります。上限は %2 です</translation>
    </message>
    <message>
        <source>the array does not hold plain real numbers</source>
        <translation>配列の要素が単純な実数ではありません</translation>
    </message>
    <message>
        <source>the array has the shape (%1), and a kernel has two axes</source>
        <translation>配列の形状は (%1) ですが、カーネルの軸は 2 つです</translation>
    </message>
    <message>
        <source>SVD</source>
        <translation>SVD</translation>
    </message>
    <message>
        <source>Non-negative</source>
        <translation>非負</translation>
    </message>
    <message>
        <source>Directional</source>
        <translation>方向別</translation>
    </message>
    <message>
        <source>Plain 2D</source>
        <translation>2D のまま</translation>
    </message>
    <message>
        <source>%1, 1 term</source>
        <translation>%1、1 項</translation>
    </message>
    <message>
        <source>%1, 1 pass</source>
        <translation>%1、1 パス</translation>
    </message>
    <message>
        <source>%1, %2 terms</source>
        <translation>%1、%2 項</translation>
    </message>
    <message>
        <source>%1, %2 passes</source>
        <translation>%1、%2 パス</translation>
    </message>
    <message>
        <source>Rank %1; one pass along %2°</source>
        <translation>ランク %1。%2° 方向の 1 パス</translation>
    </message>
    <message>
        <source>Rank %1; two passes, along %2° and %3°</source>
        <translation>ランク %1。%2° と %3° 方向の 2 パス</translation>
    </message>
    <message>
        <source>Rank %1; the whole kernel in one pass</source>
        <translation>ランク %1。カーネル全体を 1 パスで適用</translation>
    </message>
    <message>
        <source>Rank %1; 1 term that cannot ring</source>
        <translation>ランク %1。リンギングの出ない 1 項</translation>
    </message>
    <message>
        <source>Rank %1; %2 terms that cannot ring</source>
        <translation>ランク %1。リンギングの出ない %2 項</translation>
    </message>
    <message>
        <source>Fetches in the export: %1.</source>
        <translation>書き出し時のフェッチ数: %1。</translation>
    </message>
    <message>
        <source>The approximation goes negative, down to %1, so it will ring around bright lights. A non-negative fit cannot.</source>
        <translation>近似は %1 まで負になるため、明るい光の周りにリンギングが出ます。非負の近似では出ません。</translation>
    </message>
    <message>
        <source>It is nearly rank 1 along axes turned %1° clockwise, so a directional fit needs only two passes.</source>
        <translation>時計回りに %1° 回した軸ではほぼランク 1 なので、方向別の近似なら 2 パスで済みます。</translation>
    </message>
    <message>
        <source>It is nearly rank 1 along axes turned %1° anticlockwise, so a directional fit needs only two passes.</source>
        <translation>反時計回りに %1° 回した軸ではほぼランク 1 なので、方向別の近似なら 2 パスで済みます。</translation>
    </message>
    <message>
        <source>the kernel has negative weights, down to %1 in row %2, column %3, and terms without any cannot add up to those</source>
        <translation>カーネルに負の重みがあり（最小は %2 行 %3 列の %1）、非負の項の和では表せません</translation>
    </message>
    <message>
        <source>a non-negative fit has from 1 to %1 terms</source>
        <translation>非負の近似の項数は 1 から %1 までです</translation>
    </message>
</context>
<context>
    <name>KernelCharts</name>
    <message>
        <source>Offset</source>
        <translation>オフセット</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>項数</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Error against the clean kernel (%)</source>
        <translation>ノイズのないカーネルとの誤差 (%)</translation>
    </message>
    <message>
        <source>Singular value</source>
        <translation>特異値</translation>
    </message>
    <message>
        <source>Cumulative share (%)</source>
        <translation>累積比率 (%)</translation>
    </message>
    <message>
        <source>Along %1°</source>
        <translation>%1° 方向</translation>
    </message>
</context>
<context>
    <name>Lists</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
    <message>
        <source>the unnamed layer</source>
        <translation>名前のないレイヤー</translation>
    </message>
</context>
<context>
    <name>MSE</name>
    <message>
        <source>The mean squared difference of the pixel values: 0 is no difference. It knows nothing of the eye.</source>
        <translation>ピクセル値の差の二乗平均です。0 は差なしです。人の見え方は考慮しません。</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小値</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大値</translation>
    </message>
    <message>
        <source>Root mean square</source>
        <translation>二乗平均平方根</translation>
    </message>
    <message>
        <source>PSNR (dB)</source>
        <translation>PSNR (dB)</translation>
    </message>
    <message>
        <source>Mean absolute error</source>
        <translation>平均絶対誤差</translation>
    </message>
    <message>
        <source>Relative MSE</source>
        <translation>相対 MSE</translation>
    </message>
    <message>
        <source>Squared error</source>
        <translation>二乗誤差</translation>
    </message>
    <message>
        <source>Trimmed relative MSE</source>
        <translation>トリム相対 MSE</translation>
    </message>
    <message>
        <source>The mean of the squared differences. In HDR, the highlights outweigh all else.</source>
        <translation>差の 2 乗の平均です。HDR ではハイライトがほかを圧倒します。</translation>
    </message>
    <message>
        <source>The best pixel.</source>
        <translation>最も良いピクセルです。</translation>
    </message>
    <message>
        <source>The worst pixel. One firefly is enough to set it.</source>
        <translation>最も悪いピクセルです。ファイアフライ 1 つで決まります。</translation>
    </message>
    <message>
        <source>The square root of the mean: a typical difference, in the image&apos;s own units.</source>
        <translation>平均の平方根で、画像と同じ単位での典型的な差です。</translation>
    </message>
    <message>
        <source>The mean in decibels. Higher is closer, and 3 dB more is half the error.</source>
        <translation>平均をデシベルで表したものです。高いほど近く、3 dB 増えると誤差は半分です。</translation>
    </message>
    <message>
        <source>The mean of the differences without their signs. Fireflies count less than in the squares.</source>
        <translation>差の絶対値の平均です。2 乗の場合よりファイアフライの影響が小さくなります。</translation>
    </message>
    <message>
        <source>Squared differences divided by the reference&apos;s square, so that shadows count as much as highlights.</source>
        <translation>差の 2 乗をリファレンスの 2 乗で割り、シャドウもハイライトと同じ重みにします。</translation>
    </message>
    <message>
        <source>The mean difference as a part of both sides&apos; sum, from 0 to 1.</source>
        <translation>両方の和に対する差の割合の平均で、0 から 1 です。</translation>
    </message>
    <message>
        <source>The mean difference as a part of the reference.</source>
        <translation>リファレンスに対する差の割合の平均です。</translation>
    </message>
    <message>
        <source>The relative MSE without its highest 0.1%, which are mostly fireflies.</source>
        <translation>上位 0.1%（多くはファイアフライ）を除いた相対 MSE です。</translation>
    </message>
</context>
<context>
    <name>Merging</name>
    <message>
        <source>Cannot merge %1 with %2: %3.</source>
        <translation>%1 と %2 を結合できません: %3。</translation>
    </message>
    <message>
        <source>their settings differ in %1</source>
        <translation>設定の %1 が異なります</translation>
    </message>
    <message>
        <source>one is of %1 shards and the other of %2</source>
        <translation>一方は %1 分割、もう一方は %2 分割です</translation>
    </message>
    <message>
        <source>they were run on different sets of files</source>
        <translation>対象のファイルが異なります</translation>
    </message>
    <message>
        <source>both are shard %1</source>
        <translation>どちらもシャード %1 です</translation>
    </message>
    <message>
        <source>Cannot merge: missing shard %1.</source>
        <translation>結合できません: シャード %1 がありません。</translation>
    </message>
    <message>
        <source>Cannot merge: %1 has lost files of the pair %2. Run that shard again.</source>
        <translation>結合できません: %1 にペア %2 のファイルがありません。そのシャードを再実行してください。</translation>
    </message>
    <message>
        <source>they were scored with different OpenColorIO configs or LUTs</source>
        <translation>異なる OpenColorIO 設定または LUT で採点されています</translation>
    </message>
</context>
<context>
    <name>Metric</name>
    <message>
        <source>two images are needed</source>
        <translation>画像が 2 枚必要です</translation>
    </message>
    <message>
        <source>the images differ in size</source>
        <translation>画像のサイズが異なります</translation>
    </message>
    <message>
        <source>the plugin&apos;s map &apos;%1&apos; is undeclared or not of the images&apos; size</source>
        <translation>プラグインのマップ「%1」が宣言されていないか、画像とサイズが異なります</translation>
    </message>
    <message>
        <source>OpenGL was asked for, but no device was given</source>
        <translation>OpenGL が指定されましたが、デバイスが渡されていません</translation>
    </message>
</context>
<context>
    <name>Omissions</name>
    <message>
        <source>Layers not compared: %1.</source>
        <translation>比較していないレイヤー: %1。</translation>
    </message>
    <message>
        <source>--all-layers includes them.</source>
        <translation>--all-layers で対象にできます。</translation>
    </message>
    <message>
        <source>Alpha was not compared, as asked.</source>
        <translation>指定により、アルファは比較していません。</translation>
    </message>
    <message>
        <source>The frames or pages of a file after its first were not compared.</source>
        <translation>ファイルの 2 つ目以降のフレームやページは比較していません。</translation>
    </message>
    <message>
        <source>Overscan outside the display window was not compared.</source>
        <translation>表示ウィンドウの外側のオーバースキャンは比較していません。</translation>
    </message>
    <message>
        <source>The scores are through the view %1, and leave out what it clips.</source>
        <translation>スコアはビュー %1 を通したもので、クリップされる部分は含みません。</translation>
    </message>
    <message>
        <source>Tests of another size were resized to match, so their scores are approximate.</source>
        <translation>サイズの違うテストは拡大縮小したため、スコアは近似です。</translation>
    </message>
    <message>
        <source>Colour that differs under an alpha of 0 was not compared.</source>
        <translation>アルファが 0 の部分にある色の違いは比較していません。</translation>
    </message>
    <message>
        <source>--ignore-alpha compares it.</source>
        <translation>--ignore-alpha で比較できます。</translation>
    </message>
    <message numerus="yes">
        <source>%n file was skipped, as a stray, a by-product or a kind that is not read: %1.|%n files were skipped, as strays, by-products or kinds that are not read: %1.</source>
        <translation>
            <numerusform>%n 個のファイルを、無関係なもの、副産物、または読み込まない種類としてスキップしました: %1。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pixel is ignored.|%n pixels are ignored.</source>
        <translation>
            <numerusform>%n ピクセルを無視しています。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair has an ignored area.|%n pairs have ignored areas.</source>
        <translation>
            <numerusform>%n 組のペアに無視する領域があります。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>OpenGL</name>
    <message>
        <source>the GPU is out of memory</source>
        <translation>GPU のメモリが足りません</translation>
    </message>
    <message>
        <source>OpenGL is not available, because libEGL could not be loaded; install libegl1 or use the CPU back end</source>
        <translation>libEGL を読み込めないため OpenGL を使えません。libegl1 をインストールするか CPU で計算してください</translation>
    </message>
    <message>
        <source>no OpenGL 3.3 context could be made through EGL; install a GPU driver or Mesa, or use the CPU back end</source>
        <translation>EGL で OpenGL 3.3 のコンテキストを作成できません。GPU ドライバーか Mesa をインストールするか、CPU で計算してください</translation>
    </message>
    <message>
        <source>OpenGL reported error %1</source>
        <translation>OpenGL がエラー %1 を返しました</translation>
    </message>
    <message>
        <source>a shader did not compile: %1</source>
        <translation>シェーダーをコンパイルできませんでした: %1</translation>
    </message>
    <message>
        <source>this driver cannot render to float textures</source>
        <translation>このドライバーは浮動小数点テクスチャに描画できません</translation>
    </message>
    <message>
        <source>the filter is too wide for this GPU&apos;s textures; use the CPU back end</source>
        <translation>フィルターがこの GPU のテクスチャには広すぎます。CPU で計算してください</translation>
    </message>
    <message>
        <source>the GPU has no usable driver: %1</source>
        <translation>GPU に使用できるドライバーがありません: %1</translation>
    </message>
    <message>
        <source>%1 is a software renderer</source>
        <translation>%1 はソフトウェアレンダラーです</translation>
    </message>
    <message>
        <source>%1 failed its trial: %2</source>
        <translation>%1 は試験に失敗しました: %2</translation>
    </message>
    <message>
        <source>%1 differed from the CPU by %2</source>
        <translation>%1 の結果は CPU と %2 異なりました</translation>
    </message>
    <message>
        <source>%1 was slower than the CPU, at %2 ms against %3 ms</source>
        <translation>%1 は CPU より低速でした (%2 ms 対 %3 ms)</translation>
    </message>
    <message>
        <source>OpenGL failed: %1</source>
        <translation>OpenGL が失敗しました: %1</translation>
    </message>
    <message>
        <source>this machine has no GPU</source>
        <translation>このマシンには GPU がありません</translation>
    </message>
    <message>
        <source>starting %1 would take longer than it saves on so few pairs</source>
        <translation>ペアが少ないため、%1 の起動時間のほうが節約できる時間より長くなります</translation>
    </message>
    <message>
        <source>this metric has no OpenGL path</source>
        <translation>この指標には OpenGL の実装がありません</translation>
    </message>
    <message>
        <source>the GPU was reset</source>
        <translation>GPU がリセットされました</translation>
    </message>
    <message>
        <source>the GPU dropped some of its work, as it may after a reset</source>
        <translation>GPU が処理の一部を破棄しました (リセット後に起こることがあります)</translation>
    </message>
    <message>
        <source>there is no working GPU &apos;%1&apos;; &apos;flipside-cli gpu&apos; lists them</source>
        <translation>動作する GPU「%1」がありません。&apos;flipside-cli gpu&apos; で一覧できます</translation>
    </message>
</context>
<context>
    <name>Options</name>
    <message>
        <source>Range</source>
        <translation>レンジ</translation>
    </message>
    <message>
        <source>Automatic is HDR if either file stores floats.</source>
        <translation>自動では、どちらかのファイルが浮動小数点なら HDR になります。</translation>
    </message>
    <message>
        <source>Compute with</source>
        <translation>計算方法</translation>
    </message>
    <message>
        <source>Automatic is OpenGL on a GPU that has proved right and faster, and the CPU otherwise.</source>
        <translation>自動では、正確で高速と確認できた GPU なら OpenGL、それ以外は CPU を使います。</translation>
    </message>
    <message>
        <source>Lock exposures</source>
        <translation>露出を固定</translation>
    </message>
    <message>
        <source>Judge every frame over one exposure range, so that a firefly in one reference does not shift its score.</source>
        <translation>1 枚のリファレンスのファイアフライでスコアがずれないよう、全フレームを同じ露出範囲で評価します。</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>扱い</translation>
    </message>
    <message>
        <source>Ignored region</source>
        <translation>無視した領域</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>マスク</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>レイヤー</translation>
    </message>
    <message>
        <source>All layers</source>
        <translation>すべてのレイヤー</translation>
    </message>
    <message>
        <source>Give each layer and each stereo view a row of its own.</source>
        <translation>レイヤーとステレオビューごとに行を分けます。</translation>
    </message>
    <message>
        <source>Normalise data layers</source>
        <translation>データレイヤーを正規化</translation>
    </message>
    <message>
        <source>Map depth, normals and the like to the range from black to white. All layers implies this.</source>
        <translation>深度や法線などを黒から白の範囲に割り当てます。「すべてのレイヤー」では常に有効です。</translation>
    </message>
    <message>
        <source>Ignore alpha</source>
        <translation>アルファを無視</translation>
    </message>
    <message>
        <source>Take RGB as stored, instead of over black.</source>
        <translation>黒に合成せず、RGB を保存されたまま使います。</translation>
    </message>
    <message>
        <source>Ignore colour tags</source>
        <translation>カラータグを無視</translation>
    </message>
    <message>
        <source>Take the stored values, whatever the profile or chromaticities say.</source>
        <translation>プロファイルや色度に関係なく、保存された値を使います。</translation>
    </message>
    <message>
        <source>Untagged files</source>
        <translation>タグのないファイル</translation>
    </message>
    <message>
        <source>Automatic is sRGB for integers, and linear Rec.709 for floats.</source>
        <translation>自動では、整数は sRGB、浮動小数点はリニア Rec.709 です。</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>リファレンス</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>OpenColorIO config</source>
        <translation>OpenColorIO 設定</translation>
    </message>
    <message>
        <source>Scored through</source>
        <translation>採点に使ったビュー</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>ディスプレイ</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>ルック</translation>
    </message>
    <message>
        <source>Resize the test to match</source>
        <translation>テストのサイズを合わせる</translation>
    </message>
    <message>
        <source>For a test of the same shape, such as one at half the resolution.</source>
        <translation>半分の解像度など、縦横比が同じテスト向けです。</translation>
    </message>
    <message>
        <source>Align sequence starts</source>
        <translation>シーケンスの先頭をそろえる</translation>
    </message>
    <message>
        <source>Pair sequences that begin at different frame numbers.</source>
        <translation>開始フレーム番号が異なるシーケンスをペアにします。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Anything but Automatic overrides the file&apos;s tag.</source>
        <translation>「自動」以外を選ぶと、ファイルのタグより優先されます。</translation>
    </message>
    <message>
        <source>Other references</source>
        <translation>その他のリファレンス</translation>
    </message>
</context>
<context>
    <name>Pairing</name>
    <message>
        <source>%1 is not paired because the match is ambiguous between %2. Rename or remove one of them.</source>
        <translation>%2 のどれに対応するか決められないため、%1 はペアになっていません。いずれかの名前を変えるか削除してください。</translation>
    </message>
    <message>
        <source>%1 has no test image with its name or frame number.</source>
        <translation>%1 と同じ名前またはフレーム番号のテスト画像がありません。</translation>
    </message>
    <message>
        <source>%1 has no reference with its name or frame number.</source>
        <translation>%1 と同じ名前またはフレーム番号のリファレンスがありません。</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>そのようなファイルやフォルダーはありません</translation>
    </message>
    <message>
        <source>No pair was found: there is no image in %1.</source>
        <translation>ペアが見つかりません: %1 に画像がありません。</translation>
    </message>
    <message>
        <source>The layer &apos;%1&apos; of %2 is not in %3.</source>
        <translation>%2 のレイヤー「%1」は %3 にありません。</translation>
    </message>
    <message>
        <source>No pair was found. These files have no partner, or are of a kind that is not read: %1.</source>
        <translation>ペアが見つかりません。次のファイルは相手がないか、読み込まない種類です: %1。</translation>
    </message>
    <message>
        <source>Paired by the part that their names share: %1 with %2 (%3 in all).</source>
        <translation>名前の共通部分でペアにしました: %1 と %2 (全 %3 件)。</translation>
    </message>
    <message>
        <source>Paired by frame number, not by name: %1 with %2 (%3 in all).</source>
        <translation>名前ではなくフレーム番号でペアにしました: %1 と %2 (全 %3 件)。</translation>
    </message>
    <message>
        <source>Every file is compared against the first, %1. To compare two sequences, name their folders or quote the patterns: %2</source>
        <translation>すべてのファイルを最初の %1 と比較します。2 つのシーケンスを比較するには、フォルダーを指定するか、パターンを引用符で囲んでください: %2</translation>
    </message>
    <message>
        <source>%1 So every test is new.</source>
        <translation>%1そのため、すべてのテストが新規です。</translation>
    </message>
    <message>
        <source>There is no test image in %1.</source>
        <translation>%1 にテスト画像がありません。</translation>
    </message>
</context>
<context>
    <name>Parameters</name>
    <message>
        <source>&apos;%1&apos; is not one of: %2</source>
        <translation>「%1」は次のいずれでもありません: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number from %2 to %3</source>
        <translation>「%1」は %2～%3 の数値ではありません</translation>
    </message>
    <message>
        <source>%1 numbers are needed</source>
        <translation>数値が %1 個必要です</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number</source>
        <translation>「%1」は整数ではありません</translation>
    </message>
    <message>
        <source>there is no parameter &apos;%1&apos;; the parameters are: %2</source>
        <translation>パラメーター「%1」はありません。使えるのは %2 です</translation>
    </message>
</context>
<context>
    <name>Pixels</name>
    <message>
        <source>Pixels</source>
        <translation>ピクセル</translation>
    </message>
    <message>
        <source>How many pixels differ by more than a tolerance, for output that should be exact.</source>
        <translation>許容値を超えて異なるピクセルの数。完全に一致すべき出力向けです。</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>許容値</translation>
    </message>
    <message>
        <source>The largest difference that is no change; 0.004 allows one level of 8 bits</source>
        <translation>変更と見なさない最大の差。0.004 で 8 ビットの 1 階調を許容します</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>変更数</translation>
    </message>
    <message>
        <source>Share changed</source>
        <translation>変更の割合</translation>
    </message>
    <message>
        <source>Largest difference</source>
        <translation>最大の差</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差</translation>
    </message>
    <message>
        <source>Largest change of a patch</source>
        <translation>パッチの最大変化</translation>
    </message>
    <message>
        <source>How many pixels differ by more than the tolerance.</source>
        <translation>許容値を超えて異なるピクセルの数です。</translation>
    </message>
    <message>
        <source>The part of all pixels that differ by more than the tolerance, from 0 to 1.</source>
        <translation>許容値を超えて異なるピクセルの割合で、0 から 1 です。</translation>
    </message>
    <message>
        <source>The worst pixel. One firefly is enough to set it.</source>
        <translation>最も悪いピクセルです。ファイアフライ 1 つで決まります。</translation>
    </message>
    <message>
        <source>The largest relative change that a whole square of 3 × 3 pixels shares. A single firefly does not move it.</source>
        <translation>3 × 3 ピクセル全体に共通する最大の相対変化です。ファイアフライ 1 つでは動きません。</translation>
    </message>
</context>
<context>
    <name>Plugins</name>
    <message>
        <source>the best and worst values of its map &apos;%1&apos; are equal</source>
        <translation>マップ「%1」の最良値と最悪値が同じです</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; must consist of lower-case letters, digits and underscores</source>
        <translation>名前「%1」には英小文字、数字、アンダースコアだけを使えます</translation>
    </message>
    <message>
        <source>it declares no value</source>
        <translation>値が 1 つも宣言されていません</translation>
    </message>
    <message>
        <source>it was built for the interface %1, but this version needs %2</source>
        <translation>インターフェース %1 用にビルドされていますが、このバージョンには %2 が必要です</translation>
    </message>
    <message>
        <source>its class lacks Q_INTERFACES(flipside::Metric)</source>
        <translation>クラスに Q_INTERFACES(flipside::Metric) がありません</translation>
    </message>
    <message>
        <source>the metric &apos;%1&apos; is already loaded from %2</source>
        <translation>指標「%1」はすでに %2 から読み込まれています</translation>
    </message>
</context>
<context>
    <name>Presets</name>
    <message>
        <source>Box</source>
        <translation>ボックス</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>ガウシアン</translation>
    </message>
    <message>
        <source>Disc</source>
        <translation>円盤</translation>
    </message>
    <message>
        <source>Radius squared</source>
        <translation>半径の二乗</translation>
    </message>
    <message>
        <source>Hexagon</source>
        <translation>六角形</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>指数</translation>
    </message>
    <message>
        <source>Difference of Gaussians</source>
        <translation>ガウシアンの差 (DoG)</translation>
    </message>
    <message>
        <source>Inner falloff</source>
        <translation>内側の減衰</translation>
    </message>
    <message>
        <source>Rotated anisotropic Gaussian</source>
        <translation>回転した異方性ガウシアン</translation>
    </message>
    <message>
        <source>Elongation</source>
        <translation>伸び</translation>
    </message>
    <message>
        <source>Skewed box</source>
        <translation>傾いたボックス</translation>
    </message>
    <message>
        <source>Skew</source>
        <translation>傾き</translation>
    </message>
    <message>
        <source>Motion line</source>
        <translation>モーションライン</translation>
    </message>
    <message>
        <source>Width (pixels)</source>
        <translation>幅 (ピクセル)</translation>
    </message>
    <message>
        <source>Sobel</source>
        <translation>ソーベル</translation>
    </message>
    <message>
        <source>Laplacian</source>
        <translation>ラプラシアン</translation>
    </message>
    <message>
        <source>Diagonal weight</source>
        <translation>対角の重み</translation>
    </message>
    <message>
        <source>Sharpen</source>
        <translation>シャープ</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>強さ</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Falloff</source>
        <translation>減衰</translation>
    </message>
</context>
<context>
    <name>Reading</name>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 を読み込めません: %2。</translation>
    </message>
    <message>
        <source>the file ends too early; it is cut short or still being written</source>
        <translation>ファイルが途中で終わっています。切れているか、まだ書き込み中です</translation>
    </message>
    <message>
        <source>the file is damaged (%1)</source>
        <translation>ファイルが壊れています（%1）</translation>
    </message>
    <message>
        <source>its header is not valid</source>
        <translation>ヘッダーが不正です</translation>
    </message>
    <message>
        <source>its pixel data is not valid</source>
        <translation>ピクセルデータが不正です</translation>
    </message>
    <message>
        <source>its ICC profile is damaged or does not suit its channels</source>
        <translation>ICC プロファイルが壊れているか、チャンネルに合っていません</translation>
    </message>
    <message>
        <source>its chromaticities describe no colour space</source>
        <translation>色度が色空間を表していません</translation>
    </message>
    <message>
        <source>ICC profile &apos;%1&apos;</source>
        <translation>ICC プロファイル「%1」</translation>
    </message>
    <message>
        <source>Flipside cannot convert %1</source>
        <translation>Flipside は %1 を変換できません</translation>
    </message>
    <message>
        <source>it has no channels</source>
        <translation>チャンネルがありません</translation>
    </message>
    <message>
        <source>it has no layer &apos;%1&apos;; its layers are %2</source>
        <translation>レイヤー「%1」がありません。あるのは %2 です</translation>
    </message>
    <message>
        <source>it is a CMYK image; save it as RGB</source>
        <translation>CMYK 画像です。RGB で保存してください</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>通常のファイルではありません</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>そのようなファイルはありません</translation>
    </message>
    <message>
        <source>it is too large</source>
        <translation>大きすぎます</translation>
    </message>
    <message>
        <source>a checksum is wrong</source>
        <translation>チェックサムが一致しません</translation>
    </message>
    <message>
        <source>it holds too little data for its size</source>
        <translation>サイズに対してデータが足りません</translation>
    </message>
    <message>
        <source>its header gives a size of %1×%2, and the limit is 65,536 pixels on a side and 268 million in all</source>
        <translation>ヘッダーのサイズは %1×%2 ですが、上限は 1 辺 65,536 ピクセル、合計 2 億 6,800 万ピクセルです</translation>
    </message>
    <message>
        <source>it is a Git LFS pointer, not the image; run &apos;git lfs pull&apos;</source>
        <translation>画像ではなく Git LFS のポインターです。「git lfs pull」を実行してください</translation>
    </message>
    <message>
        <source>it is a link to a file that does not exist</source>
        <translation>存在しないファイルへのリンクです</translation>
    </message>
    <message>
        <source>the file is empty; it may still be being written</source>
        <translation>ファイルが空です。まだ書き込み中かもしれません</translation>
    </message>
    <message>
        <source>this kind of TIFF is not supported; save it as grey or RGB with 8, 16 or 32 bits</source>
        <translation>この種類の TIFF には対応していません。8、16、32 ビットのグレーまたは RGB で保存してください</translation>
    </message>
    <message>
        <source>it is an animation; save each frame as a file</source>
        <translation>アニメーションです。フレームごとにファイルを保存してください</translation>
    </message>
    <message>
        <source>its name is not valid UTF-8; rename it</source>
        <translation>名前が正しい UTF-8 ではありません。名前を変更してください</translation>
    </message>
    <message>
        <source>luminance/chroma beyond the first part is not supported; save it as RGB</source>
        <translation>最初のパート以外の輝度/色差には対応していません。RGB で保存してください</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>読み込み中に変更されました</translation>
    </message>
    <message>
        <source>the OpenColorIO config %1 cannot be used: %2</source>
        <translation>OpenColorIO 設定 %1 は使用できません: %2</translation>
    </message>
    <message>
        <source>there is no colour space &apos;%1&apos;; use one of %2, another Color Interop id, or a name from an OpenColorIO config</source>
        <translation>色空間「%1」はありません。%2 のいずれか、ほかの Color Interop ID、または OpenColorIO 設定の名前を使ってください</translation>
    </message>
    <message>
        <source>there is no colour space &apos;%1&apos;; the spaces are %2</source>
        <translation>色空間「%1」はありません。色空間は %2 です</translation>
    </message>
    <message>
        <source>%1 with white at %2</source>
        <translation>%1 (白色点 %2)</translation>
    </message>
    <message>
        <source>primaries at %1</source>
        <translation>原色 %1</translation>
    </message>
    <message>
        <source>data</source>
        <translation>データ</translation>
    </message>
    <message>
        <source>linear %1</source>
        <translation>リニア %1</translation>
    </message>
    <message>
        <source>%1 with gamma %2</source>
        <translation>%1 (ガンマ %2)</translation>
    </message>
    <message>
        <source>%1 with the %2 curve</source>
        <translation>%1 (%2 カーブ)</translation>
    </message>
    <message>
        <source>primaries</source>
        <translation>原色</translation>
    </message>
    <message>
        <source>white</source>
        <translation>白色点</translation>
    </message>
    <message>
        <source>curve</source>
        <translation>カーブ</translation>
    </message>
    <message>
        <source>method %1</source>
        <translation>方式 %1</translation>
    </message>
    <message>
        <source>there is no such file, and no image matches it as a pattern</source>
        <translation>そのようなファイルはなく、パターンとして一致する画像もありません</translation>
    </message>
    <message>
        <source>it is in the %1 format, which Flipside does not read; save its pictures as EXR or PNG</source>
        <translation>Flipside が読み込まない %1 形式です。画像を EXR または PNG で保存してください</translation>
    </message>
    <message>
        <source>it is Apple&apos;s variant of PNG (CgBI), which Flipside does not read; save it as a standard PNG</source>
        <translation>Flipside が読み込まない Apple 独自の PNG (CgBI) です。標準の PNG で保存してください</translation>
    </message>
    <message>
        <source>it is not an image of any format that Flipside knows</source>
        <translation>Flipside が認識できる形式の画像ではありません</translation>
    </message>
    <message>
        <source>your choice for untagged files</source>
        <translation>タグのないファイル用の指定</translation>
    </message>
    <message>
        <source>assumed, with no tag</source>
        <translation>タグがないため推定</translation>
    </message>
    <message>
        <source>your choice for this side</source>
        <translation>この側への指定</translation>
    </message>
    <message>
        <source>from the file&apos;s %1</source>
        <translation>ファイルの %1 より</translation>
    </message>
    <message>
        <source>ICC profile</source>
        <translation>ICC プロファイル</translation>
    </message>
    <message>
        <source>it has several frames or pages, and only the first was compared</source>
        <translation>複数のフレームまたはページがあり、最初のものだけを比較しました</translation>
    </message>
    <message>
        <source>the OpenColorIO config has neither the role aces_interchange nor a space called lin_rec709, so its colours cannot be placed; add one of them</source>
        <translation>OpenColorIO 設定に aces_interchange ロールも lin_rec709 色空間もないため、色を対応付けられません。どちらかを追加してください</translation>
    </message>
    <message>
        <source>this OpenImageIO was built without its %1 reader</source>
        <translation>この OpenImageIO は %1 の読み込み機能なしでビルドされています</translation>
    </message>
    <message>
        <source>this needs %1; install it, and a Flipside that was built with it (%2)</source>
        <translation>%1 が必要です。それと、それを使ってビルドした Flipside をインストールしてください (%2)</translation>
    </message>
    <message>
        <source>it is in CMYK; save it as RGB</source>
        <translation>CMYK です。RGB で保存してください</translation>
    </message>
    <message>
        <source>there is no display &apos;%1&apos;; the displays are: %2</source>
        <translation>ディスプレイ「%1」はありません。ディスプレイ: %2</translation>
    </message>
    <message>
        <source>there is no view &apos;%1&apos;; the views are: %2</source>
        <translation>ビュー「%1」はありません。ビュー: %2</translation>
    </message>
    <message>
        <source>there is no look &apos;%1&apos;; the looks are: %2</source>
        <translation>ルック「%1」はありません。ルック: %2</translation>
    </message>
    <message>
        <source>it has another size than is needed</source>
        <translation>必要なサイズと異なります</translation>
    </message>
    <message>
        <source>header</source>
        <translation>ヘッダー</translation>
    </message>
    <message>
        <source>by the OpenColorIO config, from the file&apos;s name</source>
        <translation>OpenColorIO 設定によりファイル名から判定</translation>
    </message>
    <message>
        <source>its values are taken as %1 (%2), because %3</source>
        <translation>値を %1（%2）として扱います（%3）</translation>
    </message>
    <message>
        <source>its list of channels is not sorted, which OpenEXR requires, so programs disagree on which is which</source>
        <translation>チャンネル一覧が OpenEXR の要件どおりに並んでいないため、プログラムによってチャンネルの解釈が異なります</translation>
    </message>
    <message>
        <source>the frames or pages after the first</source>
        <translation>2 つ目以降のフレームやページ</translation>
    </message>
    <message>
        <source>the HDR gain map</source>
        <translation>HDR ゲインマップ</translation>
    </message>
    <message>
        <source>channels beyond colour and alpha</source>
        <translation>色とアルファ以外のチャンネル</translation>
    </message>
    <message>
        <source>the overscan</source>
        <translation>オーバースキャン</translation>
    </message>
    <message>
        <source>the layer &apos;%1&apos;</source>
        <translation>レイヤー「%1」</translation>
    </message>
    <message>
        <source>the smaller mip levels</source>
        <translation>縮小ミップレベル</translation>
    </message>
    <message>
        <source>deep samples that lie behind others</source>
        <translation>他のサンプルの背後にあるディープサンプル</translation>
    </message>
    <message>
        <source>a colour tag that is not applied</source>
        <translation>適用されないカラータグ</translation>
    </message>
    <message>
        <source>data that is read with fewer bits than it has</source>
        <translation>本来より少ないビット数で読み込まれるデータ</translation>
    </message>
    <message>
        <source>data of a kind that Flipside does not know</source>
        <translation>Flipside が認識しない種類のデータ</translation>
    </message>
    <message>
        <source>it is compressed with %1, which is newer than this OpenEXR %2</source>
        <translation>この OpenEXR %2 より新しい %1 で圧縮されています</translation>
    </message>
    <message>
        <source>%1; save it with ZIP, PIZ or DWAA</source>
        <translation>%1。ZIP、PIZ または DWAA で保存してください</translation>
    </message>
    <message>
        <source>%1; Flipside&apos;s tarball and wheel read it, and &apos;./dev package&apos; makes those</source>
        <translation>%1。Flipside の tarball と wheel なら読み込めます。これらは「./dev package」で作成できます</translation>
    </message>
    <message>
        <source>this format needs %1; install it, and a Flipside that was built with it</source>
        <translation>この形式には %1 が必要です。それと、それを使ってビルドされた Flipside をインストールしてください</translation>
    </message>
    <message>
        <source>%1&apos;s reader crashed or hung on it</source>
        <translation>%1 のリーダーがクラッシュしたか、応答しなくなりました</translation>
    </message>
    <message>
        <source>it is a JPEG XL, which needs OpenImageIO 3</source>
        <translation>JPEG XL の読み込みには OpenImageIO 3 が必要です</translation>
    </message>
    <message>
        <source>it is an animated JPEG XL, which Flipside does not read; save its frames</source>
        <translation>アニメーション JPEG XL は Flipside では読み込めません。フレームごとに保存してください</translation>
    </message>
    <message>
        <source>it is a JPEG XL with channels beyond colour and alpha, which Flipside does not read; save it as EXR</source>
        <translation>色とアルファ以外のチャンネルを持つ JPEG XL は Flipside では読み込めません。EXR で保存してください</translation>
    </message>
    <message>
        <source>%1 does not read this variant (%2)</source>
        <translation>%1 はこの形式の変種を読み込めません (%2)</translation>
    </message>
    <message>
        <source>it is too new: it needs OpenColorIO %1.%2, and this is %3</source>
        <translation>新しすぎます。OpenColorIO %1.%2 が必要ですが、これは %3 です</translation>
    </message>
    <message>
        <source>%1; use a config for that version</source>
        <translation>%1。このバージョン用の設定を使用してください</translation>
    </message>
    <message>
        <source>there is no such built-in config; those are %1</source>
        <translation>そのような組み込み設定はありません。使用できるのは %1 です</translation>
    </message>
    <message>
        <source>%1 Flipside&apos;s tarball and wheel read JPEG XL.</source>
        <translation>%1 Flipside の tarball と wheel は JPEG XL を読み込めます。</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Weighted pixels per megapixel</source>
        <translation>メガピクセルあたりの加重ピクセル数</translation>
    </message>
    <message>
        <source>%1 stops</source>
        <translation>%1 段</translation>
    </message>
    <message>
        <source>Flipside report</source>
        <translation>Flipside レポート</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>見る</translation>
    </message>
    <message>
        <source>Error per frame</source>
        <translation>フレームごとの誤差</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>Versions, closest to the reference first</source>
        <translation>バージョン（リファレンスに近い順）</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>最悪値</translation>
    </message>
    <message>
        <source>Not passed</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>ペア</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>並べ替え</translation>
    </message>
    <message>
        <source>Worst first</source>
        <translation>悪い順</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>名前順</translation>
    </message>
    <message>
        <source>Failures only</source>
        <translation>不合格のみ</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>名前で絞り込む</translation>
    </message>
    <message>
        <source>No pair matches.</source>
        <translation>該当するペアはありません。</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>すべてのペア</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>前へ</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Flip</source>
        <translation>切り替え</translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation>ワイプ</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>左右に並べる</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>ヒートマップ</translation>
    </message>
    <message>
        <source>Exposure map</source>
        <translation>露出マップ</translation>
    </message>
    <message>
        <source>Alternate</source>
        <translation>交互に表示</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>リファレンス</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>露出</translation>
    </message>
    <message>
        <source>stops</source>
        <translation>段</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全体表示</translation>
    </message>
    <message>
        <source>Worst regions</source>
        <translation>差の大きい領域</translation>
    </message>
    <message>
        <source>Weighted histogram</source>
        <translation>加重ヒストグラム</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>スコア</translation>
    </message>
    <message>
        <source>How to read this</source>
        <translation>見方</translation>
    </message>
    <message>
        <source>All layers as EXR</source>
        <translation>全レイヤーの EXR</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限度</translation>
    </message>
    <message>
        <source>This report keeps no full pictures of this pair.</source>
        <translation>このレポートには、このペアのフルサイズ画像がありません。</translation>
    </message>
    <message>
        <source>The HDR data could not be loaded. Keep the report&apos;s folder whole, and use a current browser.</source>
        <translation>HDR データを読み込めませんでした。レポートのフォルダーを丸ごと保ち、新しいブラウザーを使ってください。</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>ペア</translation>
    </message>
    <message>
        <source>Flipside did not write the file that is there; choose another folder</source>
        <translation>そこにあるファイルは Flipside が作成したものではありません。別のフォルダーを選んでください</translation>
    </message>
    <message>
        <source>it holds shard %1; give each shard a folder of its own</source>
        <translation>シャード %1 が入っています。シャードごとに別のフォルダーを指定してください</translation>
    </message>
    <message>
        <source>Locked: every frame is judged at %1 exposures from %2 to %3 stops.</source>
        <translation>固定: すべてのフレームを %2～%3 段の %1 通りの露出で評価します。</translation>
    </message>
    <message>
        <source>Not locked: each frame has its own range, which its page gives.</source>
        <translation>固定なし: 範囲はフレームごとに異なり、各ページに記載しています。</translation>
    </message>
    <message>
        <source>Nothing could be compared.</source>
        <translation>比較できたものがありません。</translation>
    </message>
    <message>
        <source>Everything that was compared is within the limits.</source>
        <translation>比較したものはすべて限度内です。</translation>
    </message>
    <message>
        <source>People are likely to see the difference.</source>
        <translation>この差は人の目に見える可能性が高いです。</translation>
    </message>
    <message>
        <source>People are likely to see a difference in %1 of %2 pairs.</source>
        <translation>%2 ペア中 %1 ペアで、差が目に見える可能性が高いです。</translation>
    </message>
    <message>
        <source>No difference was found.</source>
        <translation>差は見つかりませんでした。</translation>
    </message>
    <message>
        <source>The images differ, but the differences are hard to see.</source>
        <translation>画像に差はありますが、ほとんど見えません。</translation>
    </message>
    <message>
        <source>Look first at %1: %2.</source>
        <translation>まず %1 を確認してください: %2。</translation>
    </message>
    <message>
        <source>This is shard %1 of %2, not the whole comparison.</source>
        <translation>これは %2 分割中のシャード %1 で、比較の全体ではありません。</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>エラー</translation>
    </message>
    <message>
        <source>Unpaired</source>
        <translation>相手なし</translation>
    </message>
    <message>
        <source>No difference</source>
        <translation>差なし</translation>
    </message>
    <message>
        <source>Hard to see</source>
        <translation>ほぼ見えない</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>見える</translation>
    </message>
    <message>
        <source>around x %1, y %2</source>
        <translation>x %1, y %2 付近</translation>
    </message>
    <message>
        <source>Exposure range</source>
        <translation>露出範囲</translation>
    </message>
    <message>
        <source>Fails above</source>
        <translation>不合格となる上限</translation>
    </message>
    <message>
        <source>Fails below</source>
        <translation>不合格となる下限</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>レイヤー</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>The heat map is black where the images look the same, purple where they differ slightly, and orange to pale yellow where the difference is plain.</source>
        <translation>ヒートマップは、同じに見える所が黒、わずかに違う所が紫、はっきり違う所がオレンジから淡い黄色です。</translation>
    </message>
    <message>
        <source>A small flaw barely moves the mean, so check the worst regions too. Coordinates count pixels from the top left.</source>
        <translation>小さな欠陥は平均にほとんど表れないので、差の大きい領域も確認してください。座標は左上からのピクセル数です。</translation>
    </message>
    <message>
        <source>The histogram shows where the total error comes from: many slight differences on the left, or strong ones on the right.</source>
        <translation>ヒストグラムは誤差全体の内訳です。左は多数のわずかな差、右は強い差を表します。</translation>
    </message>
    <message>
        <source>HDR images are judged at several exposures, and each pixel keeps its worst. The exposure map says which that was: dark blue errors show in the highlights when you darken the image, and yellow ones in the shadows when you brighten it.</source>
        <translation>HDR 画像は複数の露出で評価し、ピクセルごとに最も悪い値を採ります。露出マップはその露出を示します。濃い青の誤差は画像を暗くするとハイライトに、黄色の誤差は明るくするとシャドウに現れます。</translation>
    </message>
    <message>
        <source>Matte: %1</source>
        <translation>マット: %1</translation>
    </message>
    <message>
        <source>The test failed.</source>
        <translation>テストは不合格です。</translation>
    </message>
    <message>
        <source>%1 of %2 pairs failed.</source>
        <translation>%2 ペア中 %1 ペアが不合格です。</translation>
    </message>
    <message>
        <source>What was compared is the same, but not everything was compared.</source>
        <translation>比較した部分は同じですが、比較していない部分があります。</translation>
    </message>
    <message>
        <source>The images differ in values that the score does not cover.</source>
        <translation>スコアの対象外の値に差があります。</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Same where compared</source>
        <translation>比較した範囲では同じ</translation>
    </message>
    <message>
        <source>Differs beyond the score</source>
        <translation>スコア対象外に差あり</translation>
    </message>
    <message>
        <source>in the matte, around x %1, y %2</source>
        <translation>マットの x %1, y %2 付近</translation>
    </message>
    <message>
        <source>Layers not compared</source>
        <translation>比較していないレイヤー</translation>
    </message>
    <message>
        <source>Normalised</source>
        <translation>正規化</translation>
    </message>
    <message>
        <source>Reference&apos;s colours</source>
        <translation>リファレンスの色</translation>
    </message>
    <message>
        <source>Test&apos;s colours</source>
        <translation>テストの色</translation>
    </message>
    <message>
        <source>Missing frames</source>
        <translation>欠けているフレーム</translation>
    </message>
    <message>
        <source>Images that could not be compared, shrunk</source>
        <translation>比較できなかった画像 (縮小)</translation>
    </message>
    <message>
        <source>The large pictures are shrunk and JPEG-compressed; the crops are lossless.</source>
        <translation>大きな画像は縮小して JPEG 圧縮しています。切り抜きは無劣化です。</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>欠落</translation>
    </message>
    <message>
        <source>Thumbnails and previews are shrunk, and may be compressed.</source>
        <translation>サムネイルとプレビューは縮小しており、圧縮している場合もあります。</translation>
    </message>
    <message>
        <source>Lossless, enlarged</source>
        <translation>無劣化、拡大表示</translation>
    </message>
    <message>
        <source>Open this file in a browser with JavaScript to see the pictures and the scores.</source>
        <translation>画像とスコアを見るには、JavaScript が有効なブラウザーでこのファイルを開いてください。</translation>
    </message>
    <message>
        <source>Flipside did not write it</source>
        <translation>Flipside が書き出したものではありません</translation>
    </message>
    <message>
        <source>the scores alone take %1, and the size is limited to %2</source>
        <translation>スコアだけで %1 になり、サイズの上限は %2 です</translation>
    </message>
    <message>
        <source>%1 is closest to the reference, ahead of %2.</source>
        <translation>リファレンスに最も近いのは %1 で、次は %2 です。</translation>
    </message>
    <message>
        <source>%1 is closest to the reference, with %2% less error than %3.</source>
        <translation>リファレンスに最も近いのは %1 で、誤差は %3 より %2% 少なくなっています。</translation>
    </message>
    <message>
        <source>%1 averages %2 against %3.</source>
        <translation>%1 の平均は %2 対 %3 です。</translation>
    </message>
    <message>
        <source>Its most visible flaw is in %1: %2.</source>
        <translation>その最も目立つ欠陥は %1 にあります: %2。</translation>
    </message>
    <message>
        <source>Missing from %1: %2.</source>
        <translation>%1 に欠けているもの: %2。</translation>
    </message>
    <message>
        <source>These pictures are JPEG-compressed.</source>
        <translation>これらの画像は JPEG 圧縮しています。</translation>
    </message>
    <message>
        <source>These pictures are shrunk to %1 × %2 and JPEG-compressed.</source>
        <translation>これらの画像は %1 × %2 に縮小し、JPEG 圧縮しています。</translation>
    </message>
    <message>
        <source>These pictures are shrunk to %1 × %2.</source>
        <translation>これらの画像は %1 × %2 に縮小しています。</translation>
    </message>
    <message>
        <source>%1 Judge fine detail by the crops, which are lossless. The scores are of the original files.</source>
        <translation>%1細部は無劣化の切り抜きで判断してください。スコアは元のファイルのものです。</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新規</translation>
    </message>
    <message>
        <source>a NaN or infinite pixel at x %1, y %2</source>
        <translation>x %1, y %2 に NaN または無限大のピクセル</translation>
    </message>
    <message>
        <source>Both are in</source>
        <translation>共通のフォルダー</translation>
    </message>
    <message>
        <source>If the changes are intended, accept them with:</source>
        <translation>意図した変更であれば、次のコマンドで承認できます:</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>レビュー</translation>
    </message>
    <message>
        <source>The striped areas were ignored.</source>
        <translation>縞模様の領域は無視しました。</translation>
    </message>
    <message>
        <source>There are no references yet.</source>
        <translation>リファレンスはまだありません。</translation>
    </message>
    <message>
        <source>(a file has changed since the review)</source>
        <translation>(レビューの後にファイルが変更されています)</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Pixels ignored (striped)</source>
        <translation>無視したピクセル (縞模様)</translation>
    </message>
    <message>
        <source>Headers that differ: reference → test</source>
        <translation>異なるヘッダー: リファレンス → テスト</translation>
    </message>
    <message>
        <source>Shown through</source>
        <translation>表示に使ったビュー</translation>
    </message>
    <message>
        <source>%1 of %2 pairs differ.</source>
        <translation>%2 ペア中 %1 ペアに違いがあります。</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Samples per pixel</source>
        <translation>ピクセルあたりのサンプル数</translation>
    </message>
    <message>
        <source>%1 averages %2 in %3.</source>
        <translation>%3 の %1 は平均 %2 です。</translation>
    </message>
    <message>
        <source>Colour space: %1</source>
        <translation>色空間: %1</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>No</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <source>The comparison could not be run.</source>
        <translation>比較を実行できませんでした。</translation>
    </message>
    <message>
        <source>There are no test images.</source>
        <translation>テスト画像がありません。</translation>
    </message>
    <message>
        <source>The run failed, though no pair did.</source>
        <translation>不合格のペアはありませんが、実行は不合格です。</translation>
    </message>
    <message>
        <source>%1 That fails the run (%2).</source>
        <translation>%1 このため実行は不合格です（%2）。</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>メモ: %1</translation>
    </message>
    <message>
        <source>Skipped files fail the run, as asked.</source>
        <translation>指定どおり、スキップされたファイルがあるため実行は不合格です。</translation>
    </message>
    <message>
        <source>The layer %1 is within the limits.</source>
        <translation>レイヤー %1 はしきい値の範囲内です。</translation>
    </message>
    <message>
        <source>Files of a kind that is not read differ from their references: %1.</source>
        <translation>読み込まない種類のファイルがリファレンスと異なります: %1。</translation>
    </message>
    <message>
        <source>around x %1, y %2, best seen with the display at %3 stops</source>
        <translation>x %1、y %2 付近（表示を %3 段にすると最も見やすくなります）</translation>
    </message>
    <message numerus="yes">
        <source>%n more pair passed.|%n more pairs passed.</source>
        <translation>
            <numerusform>ほかの %n 組のペアは合格しました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more pair is not listed.|%n more pairs are not listed.</source>
        <translation>
            <numerusform>ほかの %n 組のペアは省略しています。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair is marked as needing work.|%n pairs are marked as needing work.</source>
        <translation>
            <numerusform>%n 組のペアが要修正とマークされています。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair could not be compared.|%n pairs could not be compared.</source>
        <translation>
            <numerusform>%n 組のペアを比較できませんでした。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n image or layer has no partner.|%n images or layers have no partner.</source>
        <translation>
            <numerusform>%n 件の画像またはレイヤーに相手がありません。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pair has a warning.|%n pairs have warnings.</source>
        <translation>
            <numerusform>%n 組のペアに警告があります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>差あり</translation>
    </message>
</context>
<context>
    <name>Report language code</name>
    <message>
        <source>en</source>
        <translation>ja</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>it was written by a later version of Flipside</source>
        <translation>より新しいバージョンの Flipside で作成されています</translation>
    </message>
    <message>
        <source>it is not valid JSON (%1)</source>
        <translation>正しい JSON ではありません（%1）</translation>
    </message>
    <message>
        <source>it does not hold the results of a Flipside comparison</source>
        <translation>Flipside の比較結果が含まれていません</translation>
    </message>
    <message>
        <source>it is from a run that failed (%1)</source>
        <translation>失敗した実行の結果です（%1）</translation>
    </message>
</context>
<context>
    <name>Review</name>
    <message>
        <source>Fine</source>
        <translation>問題なし</translation>
    </message>
    <message>
        <source>Needs work</source>
        <translation>要修正</translation>
    </message>
    <message>
        <source>it is no review, or is from a later version of Flipside</source>
        <translation>レビューではないか、新しいバージョンの Flipside のものです</translation>
    </message>
    <message>
        <source>The review is about none of these pairs.</source>
        <translation>このレビューは、どのペアにも該当しません。</translation>
    </message>
</context>
<context>
    <name>Rules</name>
    <message>
        <source>The rule for &apos;%1&apos; in %2 matches no pair.</source>
        <translation>%2 の「%1」のルールに一致するペアはありません。</translation>
    </message>
    <message>
        <source>it has changed since it was read; reload first</source>
        <translation>読み込み後に変更されています。先に再読み込みしてください</translation>
    </message>
    <message>
        <source>its layout is too unusual to edit; change it by hand</source>
        <translation>書き方が特殊で編集できません。手で変更してください</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1 の %2 行目: %3</translation>
    </message>
    <message>
        <source>a number or a quoted text is needed here</source>
        <translation>ここには数値か、引用符で囲んだ文字列が必要です</translation>
    </message>
    <message>
        <source>&apos;%1&apos; applies to the whole run, so it belongs above the first [[rule]]</source>
        <translation>「%1」は実行全体の設定なので、最初の [[rule]] より上に書いてください</translation>
    </message>
    <message>
        <source>there is no key &apos;%1&apos;; the keys are: %2</source>
        <translation>キー「%1」はありません。キー: %2</translation>
    </message>
    <message>
        <source>there is no key &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>キー「%1」はありません。「%2」のことですか?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is either true or false</source>
        <translation>「%1」は true か false です</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes %2</source>
        <translation>「%1」には %2 を指定します</translation>
    </message>
    <message>
        <source>%1 has a line that is too long.</source>
        <translation>%1 に長すぎる行があります。</translation>
    </message>
    <message>
        <source>each rule begins with a line [[rule]]</source>
        <translation>各ルールは [[rule]] の行で始めます</translation>
    </message>
    <message>
        <source>this rule needs a line such as match = &quot;ui/*&quot;</source>
        <translation>このルールには match = &quot;ui/*&quot; のような行が必要です</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in %2 is not followed, since it applies to a whole run. Set it further up, or compare that folder by itself.</source>
        <translation>%2 の「%1」は実行全体に適用される設定のため、使われません。上位のファイルで設定するか、そのフォルダーだけを比較してください。</translation>
    </message>
    <message>
        <source>%1 is not followed: it is new, or another rules file was named.</source>
        <translation>%1 は使われません。新しく作られたか、別のルールファイルが指定されています。</translation>
    </message>
    <message>
        <source>In the rule for &apos;%1&apos; in %2, [%3] is taken as a layer, and not as a set of characters. To be clear, write layer = &quot;%3&quot;.</source>
        <translation>%2 の「%1」のルールでは、[%3] を文字の集合ではなくレイヤーとして扱います。明確にするには layer = &quot;%3&quot; と書いてください。</translation>
    </message>
    <message>
        <source>In the rule for &apos;%1&apos; in %2, [%3] is also a set of characters, so it matches other names. For a layer, write layer = &quot;%3&quot;.</source>
        <translation>%2 の「%1」のルールでは、[%3] は文字の集合でもあるため、他の名前にも一致します。レイヤーを指すには layer = &quot;%3&quot; と書いてください。</translation>
    </message>
</context>
<context>
    <name>SSIM</name>
    <message>
        <source>Window</source>
        <translation>窓関数</translation>
    </message>
    <message>
        <source>SSIM was left out: it needs at least 11 pixels on each side.</source>
        <translation>SSIM は省略しました。各辺に 11 ピクセル以上が必要です。</translation>
    </message>
    <message>
        <source>How alike the local brightness, contrast and structure are: 1 is identical, and lower is worse.</source>
        <translation>局所的な明るさ、コントラスト、構造の類似度です。1 は同一で、低いほど悪くなります。</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>露出</translation>
    </message>
    <message>
        <source>The exposure, in stops, at which HDR images are tone mapped for SSIM.</source>
        <translation>SSIM のために HDR 画像をトーンマップする露出（段）です。</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小値</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大値</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>類似度</translation>
    </message>
    <message>
        <source>How alike the local structure is: 1 is identical, and lower is worse.</source>
        <translation>局所的な構造の類似度です。1 は同一で、低いほど悪くなります。</translation>
    </message>
    <message>
        <source>The place that is least alike.</source>
        <translation>最も似ていない場所です。</translation>
    </message>
    <message>
        <source>The place that is most alike.</source>
        <translation>最も似ている場所です。</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>there is no metric &apos;%1&apos;; the metrics are: %2</source>
        <translation>指標「%1」はありません。使えるのは %2 です</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not of the form METRIC.VALUE=NUMBER</source>
        <translation>「%1」は「指標.値=数値」の形式ではありません</translation>
    </message>
    <message>
        <source>%1 has no value &apos;%2&apos;; its values are: %3</source>
        <translation>%1 に値「%2」はありません。あるのは %3 です</translation>
    </message>
    <message>
        <source>there is no metric to run; &apos;flipside-cli metrics&apos; shows which plugins load</source>
        <translation>実行する指標がありません。「flipside-cli metrics」で読み込まれるプラグインを確認できます</translation>
    </message>
    <message>
        <source>the threshold %1 needs the metric %2, which is not among those to run</source>
        <translation>しきい値 %1 には指標 %2 が必要ですが、実行対象に含まれていません</translation>
    </message>
    <message>
        <source>choose either one layer or all layers</source>
        <translation>1 つのレイヤーか、すべてのレイヤーのどちらかを選んでください</translation>
    </message>
    <message>
        <source>The limit %1 can never fail: %2 is at most %3.</source>
        <translation>制限 %1 で不合格になることはありません。%2 は最大でも %3 です。</translation>
    </message>
    <message>
        <source>The limit %1 can never fail: %2 is at least %3.</source>
        <translation>制限 %1 で不合格になることはありません。%2 は最小でも %3 です。</translation>
    </message>
    <message>
        <source>The limit %1 points the wrong way: a higher %2 is better, so it fails the good pictures. Use --fail-below.</source>
        <translation>制限 %1 は向きが逆です。%2 は高いほど良いため、良い画像が不合格になります。--fail-below を使ってください。</translation>
    </message>
    <message>
        <source>The limit %1 points the wrong way: a lower %2 is better, so it fails the good pictures. Use --fail-above.</source>
        <translation>制限 %1 は向きが逆です。%2 は低いほど良いため、良い画像が不合格になります。--fail-above を使ってください。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not of the form KIND=pass, KIND=fail or KIND=error</source>
        <translation>「%1」は 種類=pass、種類=fail、種類=error の形式ではありません</translation>
    </message>
    <message>
        <source>there is no kind of finding &apos;%1&apos;; the kinds are: %2</source>
        <translation>「%1」という種類はありません。種類は次のとおりです: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not X,Y,W,H in whole pixels, with a width and a height above 0</source>
        <translation>「%1」は X,Y,W,H (整数のピクセル、幅と高さは 1 以上) の形ではありません</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;</source>
        <translation>設定「%1」はありません</translation>
    </message>
    <message>
        <source>a display or a look needs a view; the views are: %1</source>
        <translation>ディスプレイやルックにはビューが必要です。ビュー: %1</translation>
    </message>
</context>
<context>
    <name>Window</name>
    <message>
        <source>OpenGL 3.3 is not available, so the CPU paints the images. Everything else works as usual.</source>
        <translation>OpenGL 3.3 を使えないため、CPU で画像を描画します。その他の機能は通常どおりです。</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 対 %2</translation>
    </message>
    <message numerus="yes">
        <source>The review applies to %n pair.|The review applies to %n pairs.</source>
        <translation>
            <numerusform>このレビューは %n 組のペアに適用されます。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n layer|%n layers</source>
        <translation>
            <numerusform>%n 層</numerusform>
        </translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>リファレンス</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>Linear %1</source>
        <translation>リニア %1</translation>
    </message>
    <message numerus="yes">
        <source>%n warning|%n warnings</source>
        <translation>
            <numerusform>警告 %n 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Other layers differ</source>
        <translation>ほかのレイヤーに差あり</translation>
    </message>
    <message>
        <source>Each pair is judged by one layer. These are scored only for the pair on view: %1.</source>
        <translation>各ペアは 1 つのレイヤーで判定します。次のレイヤーは表示中のペアでのみ評価します: %1。</translation>
    </message>
    <message>
        <source>Noise of up to %1%</source>
        <translation>最大 %1% のノイズ</translation>
    </message>
    <message>
        <source>+%1 stops</source>
        <translation>+%1 段</translation>
    </message>
    <message>
        <source>%1 × %1 pixels</source>
        <translation>%1 × %1 ピクセル</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n layer changed|%1 of %n layers changed</source>
        <translation>
            <numerusform>%n レイヤー中 %1 つに変更</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n image|%n images</source>
        <translation>
            <numerusform>画像 %n 枚</numerusform>
        </translation>
    </message>
    <message>
        <source>Scoring…</source>
        <translation>評価中…</translation>
    </message>
    <message>
        <source>Your settings differ from those in flipside.toml: %1.</source>
        <translation>設定が flipside.toml と異なります: %1。</translation>
    </message>
</context>
<context>
    <name>Writing</name>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 に書き込めません: %2。</translation>
    </message>
    <message>
        <source>it is one of the inputs</source>
        <translation>入力ファイルの 1 つです</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>フォルダーです</translation>
    </message>
    <message>
        <source>the folder is read-only</source>
        <translation>フォルダーが読み取り専用です</translation>
    </message>
    <message>
        <source>there is no space left on the disk</source>
        <translation>ディスクに空きがありません</translation>
    </message>
    <message>
        <source>the disk quota is used up</source>
        <translation>ディスククォータを使い切りました</translation>
    </message>
    <message>
        <source>another run is writing to it; wait for that one, or choose another folder</source>
        <translation>別の実行が書き込み中です。終了を待つか、別のフォルダーを選んでください</translation>
    </message>
    <message>
        <source>two outputs would both go to %1</source>
        <translation>2 つの出力がどちらも %1 に書き込まれます</translation>
    </message>
    <message>
        <source>the output &apos;%1&apos; needs a path</source>
        <translation>出力「%1」にはパスが必要です</translation>
    </message>
    <message>
        <source>the figure &apos;%1&apos; ends in neither .pdf nor .png</source>
        <translation>図「%1」の拡張子が .pdf でも .png でもありません</translation>
    </message>
</context>
<context>
    <name>flipside::gui::Canvas</name>
    <message>
        <source>Image view</source>
        <translation>画像ビュー</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>読み込み中…</translation>
    </message>
    <message>
        <source>Nothing is open.</source>
        <translation>何も開かれていません。</translation>
    </message>
    <message>
        <source>Shown without the causes</source>
        <translation>原因を除いて表示中</translation>
    </message>
    <message>
        <source>reference above, test below, exposed to show</source>
        <translation>上がリファレンス、下がテスト（露出調整済み）</translation>
    </message>
    <message>
        <source>reference above, test below</source>
        <translation>上がリファレンス、下がテスト</translation>
    </message>
    <message>
        <source>Magenta: NaN, cyan: infinity</source>
        <translation>マゼンタ: NaN、シアン: 無限大</translation>
    </message>
    <message>
        <source>Red: above 1, blue: below 0</source>
        <translation>赤: 1 超、青: 0 未満</translation>
    </message>
    <message>
        <source>Striped: ignored, shows the reference</source>
        <translation>縞: 無視（リファレンスを表示）</translation>
    </message>
</context>
<context>
    <name>flipside::gui::CauseFinder</name>
    <message>
        <source>The cause could not be looked for. There may be too little memory.</source>
        <translation>原因を調べられませんでした。メモリが不足している可能性があります。</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ColorSpacePicker</name>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
</context>
<context>
    <name>flipside::gui::CommandPalette</name>
    <message>
        <source>Find a command</source>
        <translation>コマンドを検索</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>コマンド</translation>
    </message>
</context>
<context>
    <name>flipside::gui::DisplayToolBar</name>
    <message>
        <source>Display controls</source>
        <translation>ディスプレイの調整</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>チャンネル</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>赤</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>緑</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>青</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>アルファ</translation>
    </message>
    <message>
        <source>Luminance</source>
        <translation>輝度</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>露出</translation>
    </message>
    <message>
        <source>In stops, for both sides alike. It changes no score.</source>
        <translation>単位は段で、両方の画像に同じく適用されます。スコアは変わりません。</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>ガンマ</translation>
    </message>
    <message>
        <source>2.2 is the sRGB curve</source>
        <translation>2.2 が sRGB のカーブです</translation>
    </message>
    <message>
        <source>Flips per second</source>
        <translation>毎秒の切り替え回数</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>不透明度</translation>
    </message>
    <message>
        <source>How much the heat map covers the image</source>
        <translation>ヒートマップが画像を覆う度合い</translation>
    </message>
    <message>
        <source>Hide below</source>
        <translation>これ未満を隠す</translation>
    </message>
    <message>
        <source>Hides the errors below this part of the heat map&apos;s scale</source>
        <translation>ヒートマップの目盛りでこの割合に満たない誤差を隠します</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>ズーム</translation>
    </message>
    <message>
        <source>Fit %1%</source>
        <translation>全体 %1%</translation>
    </message>
</context>
<context>
    <name>flipside::gui::DropZone</name>
    <message>
        <source>Folder…</source>
        <translation>フォルダー…</translation>
    </message>
    <message>
        <source>Choose a folder of frames</source>
        <translation>フレームのフォルダーを選ぶ</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>ファイル…</translation>
    </message>
    <message>
        <source>Choose images</source>
        <translation>画像を選ぶ</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>すべてのファイル</translation>
    </message>
    <message>
        <source>Path or pattern</source>
        <translation>パスまたはパターン</translation>
    </message>
    <message>
        <source>Type or paste a path, or a pattern such as shot.####.exr, and press Enter</source>
        <translation>パス、または shot.####.exr のようなパターンを入力するか貼り付けて、Enter を押します</translation>
    </message>
    <message>
        <source>Path, or a pattern like shot.####.exr</source>
        <translation>パス、または shot.####.exr など</translation>
    </message>
    <message>
        <source>No file or folder matches that.</source>
        <translation>一致するファイルやフォルダーがありません。</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ExportActions</name>
    <message>
        <source>Export report…</source>
        <translation>レポートを書き出す…</translation>
    </message>
    <message>
        <source>Export figure…</source>
        <translation>図を書き出す…</translation>
    </message>
    <message>
        <source>Save the view…</source>
        <translation>表示を保存…</translation>
    </message>
    <message>
        <source>Copy the view</source>
        <translation>表示をコピー</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ExportDialog</name>
    <message>
        <source>Progress</source>
        <translation>進捗</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>レポートを書き出す</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>書き出す</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>レポートを開く</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Full pictures of</source>
        <translation>フルサイズ画像</translation>
    </message>
    <message>
        <source>Every pair keeps its scores and thumbnails.</source>
        <translation>スコアとサムネイルはすべてのペアに残ります。</translation>
    </message>
    <message>
        <source>Every pair</source>
        <translation>すべてのペア</translation>
    </message>
    <message>
        <source>The pairs over the limit</source>
        <translation>限度を超えたペア</translation>
    </message>
    <message>
        <source>The %1 worst pairs</source>
        <translation>悪い順に %1 ペア</translation>
    </message>
    <message>
        <source>Fail if %1 is below</source>
        <translation>%1 がこの値未満なら不合格</translation>
    </message>
    <message>
        <source>Fail if %1 is above</source>
        <translation>%1 がこの値を超えたら不合格</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限度</translation>
    </message>
    <message>
        <source>One exposure range for all frames</source>
        <translation>全フレームで同じ露出範囲を使う</translation>
    </message>
    <message>
        <source>Layered EXRs for compositing</source>
        <translation>コンポジット用のレイヤー付き EXR</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>レポートを書き出しています…</translation>
    </message>
    <message>
        <source>The report is in %1. To share it, send the whole folder.</source>
        <translation>レポートは %1 にあります。共有するにはフォルダーごと送ってください。</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>保存先</translation>
    </message>
    <message>
        <source>An earlier report there is replaced. Other files are left alone.</source>
        <translation>以前のレポートがあれば置き換えます。ほかのファイルには触れません。</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>コメント</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>The worst pairs get their pictures first.</source>
        <translation>悪いペアから順に画像を収めます。</translation>
    </message>
    <message>
        <source>One file to send</source>
        <translation>送信用の 1 ファイル</translation>
    </message>
    <message>
        <source>A page that opens in any browser, and fits in a mail or a chat.</source>
        <translation>どのブラウザーでも開け、メールやチャットで送れるページです。</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>A summary, and a page for each of the worst pairs.</source>
        <translation>概要と、悪いペアごとに 1 ページです。</translation>
    </message>
    <message>
        <source>Full folder</source>
        <translation>完全なフォルダー</translation>
    </message>
    <message>
        <source>Lossless pictures of every pair, layered EXRs, JSON and CSV.</source>
        <translation>全ペアの無劣化画像、レイヤー付き EXR、JSON、CSV です。</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>最大 %1</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>約 %1</translation>
    </message>
    <message>
        <source>The report is %1 (%2).</source>
        <translation>レポートは %1 です (%2)。</translation>
    </message>
    <message>
        <source>Cancelled. An earlier report there is as it was.</source>
        <translation>中止しました。以前のレポートはそのままです。</translation>
    </message>
    <message>
        <source>The window takes this limit too.</source>
        <translation>このしきい値はウィンドウにも適用されます。</translation>
    </message>
    <message>
        <source>%1 is there already. Replace it?</source>
        <translation>%1 はすでに存在します。置き換えますか？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置き換える</translation>
    </message>
    <message>
        <source>Not exported: %1.</source>
        <translation>エクスポートしませんでした: %1。</translation>
    </message>
</context>
<context>
    <name>flipside::gui::FigureDialog</name>
    <message>
        <source>Boxes</source>
        <translation>枠</translation>
    </message>
    <message>
        <source>Drag on the picture to add a box. Click a box to remove it.</source>
        <translation>画像上をドラッグすると枠を追加し、枠をクリックすると削除します。</translation>
    </message>
    <message>
        <source>Error maps</source>
        <translation>誤差マップ</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>図を書き出す</translation>
    </message>
    <message>
        <source>Use the worst regions</source>
        <translation>最も悪い領域を使う</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>%1 に保存しました。</translation>
    </message>
</context>
<context>
    <name>flipside::gui::GuideDialog</name>
    <message>
        <source>Kind of change</source>
        <translation>変化の種類</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>ガイド</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>ノイズ</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>露出</translation>
    </message>
    <message>
        <source>One flaw</source>
        <translation>1 か所の欠陥</translation>
    </message>
    <message>
        <source>Flip with the reference</source>
        <translation>リファレンスと交互に表示</translation>
    </message>
    <message>
        <source>That is how FLIP assumes that you look.</source>
        <translation>FLIP はこの見方を前提としています。</translation>
    </message>
    <message>
        <source>Is that a lot?</source>
        <translation>この値は大きい？</translation>
    </message>
    <message>
        <source>No score is bad by itself: noise can score higher than a flaw that you would never ship. So the word beside a score goes by the worst region, until you set a limit.</source>
        <translation>スコアだけで良し悪しは決まりません。納品できない欠陥よりノイズのほうが高い値になることもあります。そのため、しきい値を設定するまで、スコアの横の言葉は最も差の大きい領域で決まります。</translation>
    </message>
    <message>
        <source>From a score to its reason</source>
        <translation>スコアから理由へ</translation>
    </message>
    <message>
        <source>Go through the pairs. The line above the pictures gives each one&apos;s verdict, and why.</source>
        <translation>ペアを順に見ます。画像の上の行に判定と理由が出ます。</translation>
    </message>
    <message>
        <source>Zoom to the worst region, and again for the next.</source>
        <translation>最も差の大きい領域へズームします。もう一度押すと次へ進みます。</translation>
    </message>
    <message>
        <source>Flip between the reference and the test.</source>
        <translation>リファレンスとテストを切り替えます。</translation>
    </message>
    <message>
        <source>Take a cause such as an exposure away, to see what it hides.</source>
        <translation>露出などの原因を取り除き、隠れていた差を見ます。</translation>
    </message>
    <message>
        <source>Mark the pair as fine, and go on to the next.</source>
        <translation>ペアを問題なしとマークして次へ進みます。</translation>
    </message>
    <message>
        <source>Send a report, with your marks and notes.</source>
        <translation>マークとメモを付けたレポートを送ります。</translation>
    </message>
    <message>
        <source>Find any other command by its name.</source>
        <translation>ほかのコマンドを名前で探します。</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelExport</name>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>C arrays</source>
        <translation>C の配列</translation>
    </message>
    <message>
        <source>Merge taps</source>
        <translation>タップを統合</translation>
    </message>
    <message>
        <source>One bilinear fetch for two neighbouring taps of one sign</source>
        <translation>同じ符号の隣り合う 2 タップを 1 回のバイリニアフェッチにします</translation>
    </message>
    <message>
        <source>Drop empty taps</source>
        <translation>空のタップを省く</translation>
    </message>
    <message>
        <source>Leave out the taps that weigh nothing</source>
        <translation>重みのないタップを省きます</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>書き出す</translation>
    </message>
    <message>
        <source>Export the terms</source>
        <translation>項を書き出す</translation>
    </message>
    <message>
        <source>Keep the scale</source>
        <translation>スケールを保持</translation>
    </message>
    <message>
        <source>Export the weights as they were given. Otherwise they are normalised, as in the pictures.</source>
        <translation>重みを入力されたまま書き出します。オフのときは画像と同じく正規化します。</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelInspector</name>
    <message>
        <source>Terms</source>
        <translation>項数</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>ノイズ</translation>
    </message>
    <message>
        <source>Adds noise to the weights, as a measured kernel has, in parts of the largest weight</source>
        <translation>実測のカーネルのように重みにノイズを加えます（最大の重みに対する割合）</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>許容値</translation>
    </message>
    <message>
        <source>A singular value counts towards the rank if it is above this times the largest</source>
        <translation>最大の特異値にこの値を掛けたものより大きい特異値をランクに数えます</translation>
    </message>
    <message>
        <source>The kernel, its approximation and the residual</source>
        <translation>カーネル、その近似、残差</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>グラフ</translation>
    </message>
    <message>
        <source>Singular values</source>
        <translation>特異値</translation>
    </message>
    <message>
        <source>Singular values, logarithmic</source>
        <translation>特異値（対数）</translation>
    </message>
    <message>
        <source>Columns and rows of the terms</source>
        <translation>各項の列と行</translation>
    </message>
    <message>
        <source>Error against the clean kernel</source>
        <translation>ノイズのないカーネルとの誤差</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>試す</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>解析中…</translation>
    </message>
    <message>
        <source>How many terms or passes make the approximation</source>
        <translation>近似に使う項またはパスの数</translation>
    </message>
    <message>
        <source>The terms that come closest to the weights. They may go negative, and ring.</source>
        <translation>重みに最も近い項です。負になってリンギングが出ることがあります。</translation>
    </message>
    <message>
        <source>Terms with no weight below 0, so they cannot ring</source>
        <translation>0 未満の重みがなく、リンギングの出ない項</translation>
    </message>
    <message>
        <source>One or two passes of bilinear fetches, along lines at any angle</source>
        <translation>任意の角度の直線に沿った、バイリニアフェッチによる 1 または 2 パス</translation>
    </message>
    <message>
        <source>Every weight in a single pass</source>
        <translation>すべての重みを 1 パスで適用</translation>
    </message>
    <message>
        <source>What looks the same</source>
        <translation>同じに見える条件</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>パス</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>近似を計算中…</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelMaps</name>
    <message>
        <source>Kernel</source>
        <translation>カーネル</translation>
    </message>
    <message>
        <source>Approximation</source>
        <translation>近似</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelModel</name>
    <message>
        <source>Row %1, column %2: &apos;%3&apos; is not a finite number.</source>
        <translation>%1 行 %2 列: 「%3」は有限の数値ではありません。</translation>
    </message>
    <message>
        <source>Edited by hand</source>
        <translation>手動で編集</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelSearch</name>
    <message>
        <source>Metric</source>
        <translation>指標</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限度</translation>
    </message>
    <message>
        <source>The score against the full filter that still counts as the same</source>
        <translation>完全なフィルターと同じとみなすスコアの限度</translation>
    </message>
    <message>
        <source>Worst region</source>
        <translation>最悪の領域</translation>
    </message>
    <message>
        <source>The same for the worst 32×32 tile, since a low mean hides a ring around one light</source>
        <translation>最悪の 32×32 タイルに対する上限です。平均が低くても、1 つの光の周りのリングは見逃されるためです</translation>
    </message>
    <message>
        <source>Score against the number of terms</source>
        <translation>項数に対するスコア</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候補</translation>
    </message>
    <message>
        <source>The cheapest first; green looks the same. Fetches are for each pixel, with the taps merged.</source>
        <translation>低コスト順です。緑は同じに見えるものです。フェッチ数はタップ統合後の 1 ピクセルあたりの値です。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Fetches</source>
        <translation>フェッチ</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>パス</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Find the cheapest that looks the same</source>
        <translation>同じに見える最も軽いものを探す</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進捗</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>The cheapest: %1. Fetches: %2.</source>
        <translation>最も軽いもの: %1。フェッチ数: %2。</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>領域</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelSource</name>
    <message>
        <source>Source of the kernel</source>
        <translation>カーネルの入力元</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>式</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>グリッド</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Weights along each side</source>
        <translation>1 辺あたりの重みの数</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Degrees anticlockwise</source>
        <translation>反時計回りの角度</translation>
    </message>
    <message>
        <source>x and y run from -1 to 1, y downwards, and r is the distance from the centre. A comparison gives 1 or 0.</source>
        <translation>x と y は -1～1（y は下向き）、r は中心からの距離です。比較式は 1 か 0 になります。</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>重み</translation>
    </message>
    <message>
        <source>Type a number or a fraction into any cell.</source>
        <translation>セルに数値または分数を入力します。</translation>
    </message>
    <message>
        <source>Open a kernel</source>
        <translation>カーネルを開く</translation>
    </message>
    <message>
        <source>Save the kernel</source>
        <translation>カーネルを保存</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Paste CSV, spreadsheet cells, a NumPy or MATLAB print, JSON or a C array</source>
        <translation>CSV、表計算のセル、NumPy や MATLAB の出力、JSON、C の配列を貼り付けます</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>正規化</translation>
    </message>
    <message>
        <source>Scale the weights so that they sum to 1</source>
        <translation>合計が 1 になるよう重みを調整します</translation>
    </message>
    <message>
        <source>From the formula</source>
        <translation>数式から</translation>
    </message>
    <message>
        <source>Open a text or NumPy file, or an image such as a photographed aperture</source>
        <translation>テキストファイル、NumPy ファイル、または絞りの写真などの画像を開きます</translation>
    </message>
    <message>
        <source>Pasted</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>, normalised</source>
        <translation>、正規化済み</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelTrial</name>
    <message>
        <source>Image</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Night lights (built in)</source>
        <translation>夜景（内蔵）</translation>
    </message>
    <message>
        <source>The open reference</source>
        <translation>開いているリファレンス</translation>
    </message>
    <message>
        <source>Highlight boost</source>
        <translation>ハイライト強調</translation>
    </message>
    <message>
        <source>Brightens the lights of an LDR picture first, so that bokeh and ringing show</source>
        <translation>ボケやリンギングが見えるよう、先に LDR 画像の光を明るくします</translation>
    </message>
    <message>
        <source>stops</source>
        <translation>段</translation>
    </message>
    <message>
        <source>Filter and compare</source>
        <translation>フィルターをかけて比較</translation>
    </message>
    <message>
        <source>%1: %2 ms; full filter %3 ms</source>
        <translation>%1: %2 ms、完全なフィルターは %3 ms</translation>
    </message>
    <message>
        <source>Boost</source>
        <translation>ブースト</translation>
    </message>
    <message>
        <source>Filtering…</source>
        <translation>フィルター適用中…</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>古い結果</translation>
    </message>
    <message>
        <source>%1: too slow to time</source>
        <translation>%1: 遅すぎるため計測しません</translation>
    </message>
    <message>
        <source>%1: %2 ms</source>
        <translation>%1: %2 ms</translation>
    </message>
    <message>
        <source>Timing OpenGL…</source>
        <translation>OpenGL を計測中…</translation>
    </message>
    <message>
        <source>A kernel this large takes a while, so it waits to be asked</source>
        <translation>この大きさのカーネルは時間がかかるため、クリックされるまで実行しません</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KernelWindow</name>
    <message>
        <source>Kernel inspector</source>
        <translation>カーネル検査</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>ウィンドウ(&amp;W)</translation>
    </message>
    <message>
        <source>Close the inspector</source>
        <translation>インスペクターを閉じる</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>全画面</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>Find a command…</source>
        <translation>コマンドを検索…</translation>
    </message>
    <message>
        <source>Keys and pointer</source>
        <translation>キーとマウスの操作</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KeyField</name>
    <message>
        <source>Press a key</source>
        <translation>キーを押してください</translation>
    </message>
</context>
<context>
    <name>flipside::gui::KeysDialog</name>
    <message>
        <source>Keys and pointer</source>
        <translation>キーとマウスの操作</translation>
    </message>
    <message>
        <source>New key</source>
        <translation>新しいキー</translation>
    </message>
    <message>
        <source>Click here, and press the key that you want.</source>
        <translation>ここをクリックして、使いたいキーを押してください。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>No key</source>
        <translation>キーなし</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Give this command the preset&apos;s keys again</source>
        <translation>このコマンドのキーをプリセットに戻します</translation>
    </message>
    <message>
        <source>Restore all</source>
        <translation>すべて元に戻す</translation>
    </message>
    <message>
        <source>Give every command the preset&apos;s keys again</source>
        <translation>すべてのコマンドのキーをプリセットに戻します</translation>
    </message>
    <message>
        <source>Keys as in</source>
        <translation>キー配列</translation>
    </message>
    <message>
        <source>As in RV and Nuke, the arrows step frames, and R, G, B and A show a channel.</source>
        <translation>RV や Nuke と同じく、矢印キーでフレームを送り、R、G、B、A でチャンネルを表示します。</translation>
    </message>
    <message>
        <source>RV and Nuke</source>
        <translation>RV と Nuke</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>マウス</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>パン</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>ドラッグ</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>ズーム</translation>
    </message>
    <message>
        <source>Wheel or double-click</source>
        <translation>ホイールまたはダブルクリック</translation>
    </message>
    <message>
        <source>Measure a region</source>
        <translation>領域を測定</translation>
    </message>
    <message>
        <source>Shift-drag or right-drag</source>
        <translation>Shift+ドラッグまたは右ドラッグ</translation>
    </message>
    <message>
        <source>Take it over</source>
        <translation>付け替える</translation>
    </message>
    <message>
        <source>%1 is the key of &quot;%2&quot;, which would lose it.</source>
        <translation>%1 は「%2」のキーです。付け替えると、そちらからは外れます。</translation>
    </message>
    <message>
        <source>Choose a command to change its keys.</source>
        <translation>キーを変更するコマンドを選んでください。</translation>
    </message>
    <message>
        <source>(%1 went to &quot;%2&quot;)</source>
        <translation>（%1 は「%2」へ）</translation>
    </message>
    <message>
        <source>%1 opens a menu, so it cannot be used.</source>
        <translation>%1 はメニューを開くキーなので使えません。</translation>
    </message>
    <message>
        <source>Changes hold at once. What differs from the preset is in bold.</source>
        <translation>変更はすぐに反映されます。プリセットと異なるものは太字です。</translation>
    </message>
</context>
<context>
    <name>flipside::gui::LayerPanel</name>
    <message>
        <source>Layers</source>
        <translation>レイヤー</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>メイン</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>変更あり</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>欠落</translation>
    </message>
    <message>
        <source>new</source>
        <translation>新規</translation>
    </message>
    <message>
        <source>Click a layer to look at it. That changes no verdict.</source>
        <translation>レイヤーをクリックすると表示します。判定は変わりません。</translation>
    </message>
    <message>
        <source>same</source>
        <translation>同一</translation>
    </message>
</context>
<context>
    <name>flipside::gui::LimitsEditor</name>
    <message>
        <source>a change of the limits</source>
        <translation>しきい値の変更</translation>
    </message>
</context>
<context>
    <name>flipside::gui::LimitsPanel</name>
    <message>
        <source>Limits of</source>
        <translation>しきい値の対象</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>すべてのペア</translation>
    </message>
    <message>
        <source>This pair</source>
        <translation>このペア</translation>
    </message>
    <message>
        <source>Add a limit</source>
        <translation>しきい値を追加</translation>
    </message>
    <message>
        <source>Ignore the selected region</source>
        <translation>選択した領域を無視</translation>
    </message>
    <message>
        <source>Drag with Shift on the image to select a region.</source>
        <translation>画像上を Shift+ドラッグして領域を選択してください。</translation>
    </message>
    <message>
        <source>Save to flipside.toml</source>
        <translation>flipside.toml に保存</translation>
    </message>
    <message>
        <source>The file is among the references, where the command line finds it too.</source>
        <translation>ファイルはリファレンスと同じ場所に置かれ、コマンドラインでも使われます。</translation>
    </message>
    <message>
        <source>Not saved yet.</source>
        <translation>まだ保存していません。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Fail if %1 is above</source>
        <translation>%1 がこの値を超えたら不合格</translation>
    </message>
    <message>
        <source>Fail if %1 is below</source>
        <translation>%1 がこの値未満なら不合格</translation>
    </message>
    <message>
        <source>Ignore %1</source>
        <translation>%1 を無視</translation>
    </message>
    <message>
        <source>Rules for this pair: %1</source>
        <translation>このペアのルール: %1</translation>
    </message>
    <message>
        <source>This limit is set for more pairs. It can be changed here, but not removed.</source>
        <translation>このしきい値は他のペアにも設定されています。ここでは変更できますが、削除はできません。</translation>
    </message>
    <message>
        <source>The selected pair has limits or regions of its own, from a rule or from its folder&apos;s flipside.toml. Choose This pair to see them.</source>
        <translation>選択中のペアには、ルールまたはそのフォルダーの flipside.toml による独自のしきい値や領域があります。「このペア」で表示できます。</translation>
    </message>
    <message>
        <source>Ignore by a mask…</source>
        <translation>マスクで無視…</translation>
    </message>
    <message>
        <source>An image that is white where a difference does not count</source>
        <translation>差を数えない場所が白い画像</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Ignore the white of %1</source>
        <translation>%1 の白い部分を無視</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>%1 に保存済みです。</translation>
    </message>
</context>
<context>
    <name>flipside::gui::MainToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>ツールバー</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>指標</translation>
    </message>
    <message>
        <source>The metric of the heat map, the timeline and the statistics</source>
        <translation>ヒートマップ、タイムライン、統計に使う指標</translation>
    </message>
    <message>
        <source>against the reference</source>
        <translation>対 リファレンス</translation>
    </message>
    <message>
        <source>against %1</source>
        <translation>対 %1</translation>
    </message>
    <message>
        <source>Worst region</source>
        <translation>最悪の領域</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>問題なし</translation>
    </message>
    <message>
        <source>Needs work</source>
        <translation>要修正</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>レポート</translation>
    </message>
    <message>
        <source>What is compared</source>
        <translation>比較の対象</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 対 %2</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>左右に並べる</translation>
    </message>
    <message>
        <source>With map</source>
        <translation>マップ付き</translation>
    </message>
    <message>
        <source>Flip-book</source>
        <translation>フリップブック</translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation>ワイプ</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>符号付き</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>ヒートマップ</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>重ねて表示</translation>
    </message>
    <message>
        <source>All versions</source>
        <translation>すべてのバージョン</translation>
    </message>
    <message>
        <source>All maps</source>
        <translation>全マップ</translation>
    </message>
    <message>
        <source>Which is better</source>
        <translation>優劣</translation>
    </message>
    <message>
        <source>Map: %1</source>
        <translation>マップ: %1</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>レイヤー</translation>
    </message>
    <message>
        <source>The EXR layer to show and to score</source>
        <translation>表示・評価する EXR レイヤー</translation>
    </message>
    <message>
        <source>All layers</source>
        <translation>すべてのレイヤー</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>メイン</translation>
    </message>
    <message>
        <source>Matte</source>
        <translation>マット</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>レイヤー</translation>
    </message>
</context>
<context>
    <name>flipside::gui::MainWindow</name>
    <message>
        <source>OpenGL failed, so the CPU paints the images now: %1</source>
        <translation>OpenGL でエラーが起きたため、CPU で画像を描画します: %1</translation>
    </message>
    <message>
        <source>The plugin %1 was not loaded: %2</source>
        <translation>プラグイン %1 を読み込めませんでした: %2</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>Open a comparison…</source>
        <translation>比較を開く…</translation>
    </message>
    <message>
        <source>Add a test folder…</source>
        <translation>テストのフォルダーを追加…</translation>
    </message>
    <message>
        <source>Open results…</source>
        <translation>結果を開く…</translation>
    </message>
    <message>
        <source>Open the samples</source>
        <translation>サンプルを開く</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近の比較</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>再読み込み</translation>
    </message>
    <message>
        <source>Preferences…</source>
        <translation>環境設定…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>Keys and pointer</source>
        <translation>キーとマウスの操作</translation>
    </message>
    <message>
        <source>About Flipside and its plugins</source>
        <translation>Flipside とプラグインについて</translation>
    </message>
    <message>
        <source>These are stored results. Their images are not at %1.</source>
        <translation>保存された結果を表示しています。画像は %1 にありません。</translation>
    </message>
    <message>
        <source>Close this version</source>
        <translation>このバージョンを閉じる</translation>
    </message>
    <message>
        <source>The tone curve is used, since %1.</source>
        <translation>トーンカーブを使います: %1。</translation>
    </message>
    <message>
        <source>Open the sequence</source>
        <translation>シーケンスを開く</translation>
    </message>
    <message>
        <source>Make this version the reference</source>
        <translation>このバージョンをリファレンスにする</translation>
    </message>
    <message>
        <source>Make this image the reference of all frames</source>
        <translation>この画像を全フレームのリファレンスにする</translation>
    </message>
    <message>
        <source>Find a command…</source>
        <translation>コマンドを検索…</translation>
    </message>
    <message>
        <source>This is one frame of %1.</source>
        <translation>これは %1 の 1 フレームです。</translation>
    </message>
    <message>
        <source>Your changes to the limits are not saved in %1.</source>
        <translation>しきい値の変更が %1 に保存されていません。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>%1 has changed on disk, and you have changes to its limits that are not saved.</source>
        <translation>%1 はディスク上で変更されましたが、保存されていないしきい値の変更があります。</translation>
    </message>
    <message>
        <source>Discard mine and reload</source>
        <translation>自分の変更を破棄して再読み込み</translation>
    </message>
    <message>
        <source>Compare with an image…</source>
        <translation>画像と比較…</translation>
    </message>
    <message>
        <source>Guide: what does a score mean?</source>
        <translation>ガイド: スコアの意味</translation>
    </message>
    <message>
        <source>%1 brings the controls back</source>
        <translation>%1 で操作部を再表示</translation>
    </message>
</context>
<context>
    <name>flipside::gui::MetadataPanel</name>
    <message>
        <source>Metadata</source>
        <translation>メタデータ</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>リファレンス</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>テスト</translation>
    </message>
</context>
<context>
    <name>flipside::gui::PairModel</name>
    <message>
        <source>error</source>
        <translation>エラー</translation>
    </message>
    <message>
        <source>Each score is the worse of the colour&apos;s and the matte&apos;s.</source>
        <translation>各スコアは、色とマットのうち悪いほうです。</translation>
    </message>
    <message>
        <source>Rule: %1</source>
        <translation>ルール: %1</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>欠落</translation>
    </message>
    <message>
        <source>new</source>
        <translation>新規</translation>
    </message>
    <message>
        <source>A file has changed since the review.</source>
        <translation>レビューの後にファイルが変わりました。</translation>
    </message>
    <message>
        <source>This layer is the same, but the files are not. Select the pair to score its other layers.</source>
        <translation>このレイヤーは同一ですが、ファイルは異なります。ペアを選ぶと、ほかのレイヤーを評価します。</translation>
    </message>
    <message>
        <source>same?</source>
        <translation>同一？</translation>
    </message>
    <message>
        <source>same</source>
        <translation>同一</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
</context>
<context>
    <name>flipside::gui::PairPanel</name>
    <message>
        <source>Filter by name</source>
        <translation>名前で絞り込む</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>ペア</translation>
    </message>
    <message>
        <source>Order and columns</source>
        <translation>並び順と列</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>すべてのペア</translation>
    </message>
    <message>
        <source>Only the pairs that failed</source>
        <translation>不合格のペアのみ</translation>
    </message>
    <message>
        <source>Only the pairs that you have not marked yet</source>
        <translation>まだマークしていないペアのみ</translation>
    </message>
    <message>
        <source>In the order of the names</source>
        <translation>名前順</translation>
    </message>
    <message>
        <source>Worst first</source>
        <translation>悪い順</translation>
    </message>
    <message>
        <source>A column for %1</source>
        <translation>%1 の列</translation>
    </message>
    <message>
        <source>All %1</source>
        <translation>すべて %1</translation>
    </message>
    <message>
        <source>Failed %1</source>
        <translation>不合格 %1</translation>
    </message>
    <message>
        <source>To do %1</source>
        <translation>未確認 %1</translation>
    </message>
    <message>
        <source>Only the pairs that need attention</source>
        <translation>注意が必要なペアのみ</translation>
    </message>
    <message>
        <source>Check %1</source>
        <translation>要確認 %1</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ParameterEditor</name>
    <message>
        <source>Custom</source>
        <translation>カスタム</translation>
    </message>
    <message>
        <source>This monitor</source>
        <translation>このモニター</translation>
    </message>
    <message>
        <source>%1: automatic</source>
        <translation>%1: 自動</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自動</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ProbePanel</name>
    <message>
        <source>Pixel values</source>
        <translation>ピクセル値</translation>
    </message>
    <message>
        <source>Pixel x %1, y %2</source>
        <translation>ピクセル x %1, y %2</translation>
    </message>
    <message>
        <source>Point at a pixel</source>
        <translation>ピクセルを指してください</translation>
    </message>
    <message>
        <source>The numbers in the file and, where they differ from those, the linear values. Right-click to copy.</source>
        <translation>ファイル内の数値と、それと異なる場合はリニア値です。右クリックでコピーします。</translation>
    </message>
    <message>
        <source>%1, without the causes</source>
        <translation>%1（原因を除く）</translation>
    </message>
</context>
<context>
    <name>flipside::gui::RegionColorsPanel</name>
    <message>
        <source>Mean colour</source>
        <translation>平均色</translation>
    </message>
    <message>
        <source>In linear light, before any view. The stops are above 0 where the test is brighter.</source>
        <translation>ビュー適用前のリニア値です。テストのほうが明るいと段数は正になります。</translation>
    </message>
    <message>
        <source>Mean colour of the region, without the causes</source>
        <translation>領域の平均色（原因を除く）</translation>
    </message>
    <message>
        <source>Mean colour of the region</source>
        <translation>領域の平均色</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>リファレンス</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>段</translation>
    </message>
    <message>
        <source>Luminance</source>
        <translation>輝度</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ReviewPanel</name>
    <message>
        <source>Marks and notes</source>
        <translation>マークとメモ</translation>
    </message>
    <message>
        <source>Delete the note</source>
        <translation>メモを削除</translation>
    </message>
    <message>
        <source>Changed since</source>
        <translation>その後変更あり</translation>
    </message>
    <message>
        <source>Reviewed: %1 of %2</source>
        <translation>レビュー済み: %1 / %2</translation>
    </message>
</context>
<context>
    <name>flipside::gui::Reviewer</name>
    <message>
        <source>The reference is the same file already.</source>
        <translation>リファレンスはすでに同じファイルです。</translation>
    </message>
    <message>
        <source>%1 is as it was.</source>
        <translation>%1 を元に戻しました。</translation>
    </message>
    <message>
        <source>the mark on %1</source>
        <translation>%1 のマーク</translation>
    </message>
    <message>
        <source>the note on %1</source>
        <translation>%1 のメモ</translation>
    </message>
    <message>
        <source>deleting a note on %1</source>
        <translation>%1 のメモの削除</translation>
    </message>
    <message>
        <source>an approval</source>
        <translation>承認</translation>
    </message>
    <message>
        <source>Approved %1. Undo takes it back.</source>
        <translation>%1 を承認しました。「元に戻す」で取り消せます。</translation>
    </message>
</context>
<context>
    <name>flipside::gui::SettingsPanel</name>
    <message>
        <source>Restore defaults</source>
        <translation>既定値に戻す</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Not changed: %1.</source>
        <translation>変更しませんでした: %1。</translation>
    </message>
    <message>
        <source>Colour spaces</source>
        <translation>色空間</translation>
    </message>
    <message>
        <source>Not colour, so not converted</source>
        <translation>色ではないため変換しません</translation>
    </message>
</context>
<context>
    <name>flipside::gui::StartPage</name>
    <message>
        <source>Reference</source>
        <translation>リファレンス</translation>
    </message>
    <message>
        <source>Drop the folder or image that is known to be right.</source>
        <translation>正解となるフォルダーや画像をドロップします。</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>Drop the folder or image to check. Several are opened as versions.</source>
        <translation>確認したいフォルダーや画像をドロップします。複数ならバージョンとして開きます。</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近の比較</translation>
    </message>
    <message>
        <source>Recent comparisons</source>
        <translation>最近開いた比較</translation>
    </message>
    <message>
        <source>Back to the comparison</source>
        <translation>比較に戻る</translation>
    </message>
    <message>
        <source>Open the samples</source>
        <translation>サンプルを開く</translation>
    </message>
    <message>
        <source>See where two renders differ, and how much the eye will notice.</source>
        <translation>2 つのレンダーのどこが違い、どれだけ目立つかを確かめましょう。</translation>
    </message>
    <message>
        <source>View it alone</source>
        <translation>単独で表示</translation>
    </message>
    <message>
        <source>A failure with a cause, a changed layer, and a pop in a sequence</source>
        <translation>原因のある不合格、変更されたレイヤー、シーケンス中のポップ</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>ガイド</translation>
    </message>
    <message>
        <source>Guide: what does a score mean?</source>
        <translation>ガイド: スコアの意味</translation>
    </message>
</context>
<context>
    <name>flipside::gui::StatisticsPanel</name>
    <message>
        <source>Overlay a version</source>
        <translation>バージョンを重ねる</translation>
    </message>
    <message>
        <source>Show a second version&apos;s numbers and histogram too</source>
        <translation>別のバージョンの数値とヒストグラムも表示します</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>統計</translation>
    </message>
    <message>
        <source>Weighted histogram</source>
        <translation>加重ヒストグラム</translation>
    </message>
    <message>
        <source>Where the total error comes from: each bar is a count of pixels times their error.</source>
        <translation>誤差全体の内訳です。各棒はピクセル数にその誤差を掛けたものです。</translation>
    </message>
    <message>
        <source>Shift-drag on the image to measure a region.</source>
        <translation>Shift+ドラッグで領域を測定できます。</translation>
    </message>
    <message>
        <source>No overlay</source>
        <translation>重ねない</translation>
    </message>
    <message>
        <source>Overlay %1</source>
        <translation>%1 を重ねる</translation>
    </message>
    <message>
        <source>%1, whole image</source>
        <translation>%1、画像全体</translation>
    </message>
    <message>
        <source>%1, %2 × %3 at x %4, y %5</source>
        <translation>%1、%2 × %3（x %4, y %5）</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小値</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大値</translation>
    </message>
    <message>
        <source>Weighted median</source>
        <translation>加重中央値</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Matte</source>
        <translation>マット</translation>
    </message>
    <message>
        <source>%1, without the causes</source>
        <translation>%1（原因を除く）</translation>
    </message>
    <message>
        <source>Shift-click on the image to measure all of it again.</source>
        <translation>画像を Shift+クリックすると、全体の測定に戻ります。</translation>
    </message>
</context>
<context>
    <name>flipside::gui::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>進捗</translation>
    </message>
    <message>
        <source>Stop or resume the work in the background</source>
        <translation>バックグラウンドの処理を停止または再開します</translation>
    </message>
    <message>
        <source>Reading the folders…</source>
        <translation>フォルダーを読み込んでいます…</translation>
    </message>
    <message>
        <source>Finding the exposure range…</source>
        <translation>露出範囲を調べています…</translation>
    </message>
    <message>
        <source>Scored %1 of %2</source>
        <translation>%2 件中 %1 件を評価済み</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Worst region %1</source>
        <translation>差の大きい領域 %1</translation>
    </message>
    <message>
        <source>%1 in %2 ms on %3</source>
        <translation>%1: %2 ms（%3）</translation>
    </message>
    <message>
        <source>Painting on the CPU</source>
        <translation>CPU で描画中</translation>
    </message>
</context>
<context>
    <name>flipside::gui::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>Frames per second</source>
        <translation>毎秒のフレーム数</translation>
    </message>
    <message>
        <source>fps</source>
        <translation>fps</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>The frame on view. Type a number to go there.</source>
        <translation>表示中のフレームです。番号を入力するとそこへ移動します。</translation>
    </message>
    <message>
        <source>Each frame&apos;s score. Drag along it to scrub. Red marks a failure, stripes a missing frame, amber dots a gap in the numbers, and the blue line the frames that are in memory.</source>
        <translation>各フレームのスコアです。ドラッグで移動します。赤は不合格、縞は欠落フレーム、黄色の点は番号の飛び、青い線はメモリ上のフレームです。</translation>
    </message>
    <message>
        <source>The frames per second that are reached</source>
        <translation>実際のフレームレート</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ValueTable</name>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
</context>
<context>
    <name>flipside::gui::VerdictBar</name>
    <message>
        <source>Is that a lot?</source>
        <translation>この値は大きい？</translation>
    </message>
    <message>
        <source>Is that a lot? Click for a scale with pictures.</source>
        <translation>この値は大きい？ クリックすると画像付きの目安を表示します。</translation>
    </message>
    <message>
        <source>Show without it</source>
        <translation>これを除いて表示</translation>
    </message>
    <message>
        <source>Undo the causes on screen, to see what remains. No score, verdict or export changes.</source>
        <translation>画面上で原因を打ち消し、残る違いを表示します。スコア、判定、エクスポートは変わりません。</translation>
    </message>
    <message>
        <source>Show the layer</source>
        <translation>レイヤーを表示</translation>
    </message>
    <message>
        <source>Compare with…</source>
        <translation>比較する…</translation>
    </message>
    <message>
        <source>Every pixel is the same.</source>
        <translation>すべてのピクセルが同一です。</translation>
    </message>
    <message>
        <source>Every pixel of this layer is the same.</source>
        <translation>このレイヤーはすべてのピクセルが同一です。</translation>
    </message>
    <message>
        <source>Pause to see the cause.</source>
        <translation>原因を見るには一時停止してください。</translation>
    </message>
    <message>
        <source>Looking for a cause…</source>
        <translation>原因を探しています…</translation>
    </message>
    <message>
        <source>If the file is meant so, set its colour space to %1 under Settings.</source>
        <translation>意図したファイルであれば、「設定」で色空間を %1 にしてください。</translation>
    </message>
    <message>
        <source>No limit is set, so this says how the worst region looks. Set one under Limits.</source>
        <translation>しきい値がないため、最も差の大きい領域の見え方を示します。「しきい値」で設定できます。</translation>
    </message>
    <message>
        <source>%1, limit %2</source>
        <translation>%1、しきい値 %2</translation>
    </message>
    <message>
        <source>%1 is being written. It will be shown when it is complete.</source>
        <translation>%1 は書き込み中です。完了すると表示されます。</translation>
    </message>
    <message>
        <source>There is nothing to compare this with yet.</source>
        <translation>比較する相手がまだありません。</translation>
    </message>
    <message>
        <source>These differ: %1.</source>
        <translation>差があるのは %1 です。</translation>
    </message>
    <message>
        <source>The verdict by the limits, as a report gives it.</source>
        <translation>しきい値による判定です。レポートと同じです。</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Back to the layer that the verdict is of</source>
        <translation>判定対象のレイヤーに戻る</translation>
    </message>
    <message>
        <source>Every pixel that is not ignored is the same.</source>
        <translation>無視していないピクセルはすべて同一です。</translation>
    </message>
    <message>
        <source>You are looking at %1, which is not judged.</source>
        <translation>表示中の %1 は判定の対象外です。</translation>
    </message>
    <message>
        <source>The test has a NaN or an infinity at x %1, y %2.</source>
        <translation>テストの x %1、y %2 に NaN または無限大があります。</translation>
    </message>
    <message>
        <source>%1% is ignored, and counts as no difference.</source>
        <translation>%1% は無視され、差なしとして数えます。</translation>
    </message>
    <message>
        <source>%1 against the reference:</source>
        <translation>%1 とリファレンスの比較:</translation>
    </message>
</context>
<context>
    <name>flipside::gui::VersionPanel</name>
    <message>
        <source>Versions</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>Closest to the reference first, by the mean over the frames that all of them have</source>
        <translation>全バージョンにあるフレームの平均で、リファレンスに近い順</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>収束</translation>
    </message>
    <message>
        <source>Where the line levels off, more effort stops paying.</source>
        <translation>線が平らになる所から先は、コストをかけても効果がありません。</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>最悪値</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>欠落</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>The scores are over the frames that all versions have.</source>
        <translation>スコアは、すべてのバージョンにあるフレームが対象です。</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ViewDialog</name>
    <message>
        <source>Config</source>
        <translation>設定ファイル</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>ディスプレイ</translation>
    </message>
    <message>
        <source>View</source>
        <translation>ビュー</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>ルック</translation>
    </message>
    <message>
        <source>Score through this view</source>
        <translation>このビューを通して採点する</translation>
    </message>
    <message>
        <source>The scores then say what an audience will see, and leave out what the view clips.</source>
        <translation>スコアは観客に見えるものを表し、ビューでクリップされる部分は含みません。</translation>
    </message>
    <message>
        <source>OpenColorIO view</source>
        <translation>OpenColorIO ビュー</translation>
    </message>
    <message>
        <source>None: the built-in ACES view</source>
        <translation>なし: 内蔵の ACES ビュー</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>The view&apos;s own</source>
        <translation>ビューの既定</translation>
    </message>
    <message>
        <source>Not changed: %1.</source>
        <translation>変更しませんでした: %1。</translation>
    </message>
    <message>
        <source>Show the pictures through this view</source>
        <translation>このビューで画像を表示する</translation>
    </message>
    <message>
        <source>Built-in</source>
        <translation>組み込み</translation>
    </message>
    <message>
        <source>The ACES configs that are part of OpenColorIO</source>
        <translation>OpenColorIO に含まれる ACES 設定</translation>
    </message>
</context>
<context>
    <name>flipside::gui::ViewPicker</name>
    <message>
        <source>View</source>
        <translation>ビュー</translation>
    </message>
    <message>
        <source>How HDR is brought to the screen. LDR is shown as it is.</source>
        <translation>HDR を画面に出す方法です。LDR はそのまま表示します。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>ACES curve</source>
        <translation>ACES カーブ</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>ルック</translation>
    </message>
    <message>
        <source>The simple curve that FLIP assumes. It is brighter than OpenColorIO&apos;s ACES view.</source>
        <translation>FLIP が前提とする単純なカーブです。OpenColorIO の ACES ビューより明るくなります。</translation>
    </message>
    <message>
        <source>No look</source>
        <translation>ルックなし</translation>
    </message>
    <message>
        <source>OpenColorIO view…</source>
        <translation>OpenColorIO ビュー…</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>自動: %1</translation>
    </message>
</context>
<context>
    <name>flipside::gui::WarningsPanel</name>
    <message>
        <source>This pair</source>
        <translation>このペア</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>すべてのペア</translation>
    </message>
    <message>
        <source>Nothing needs attention.</source>
        <translation>注意が必要なものはありません。</translation>
    </message>
    <message>
        <source>Compare all layers</source>
        <translation>すべてのレイヤーを比較</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
</context>
<context>
    <name>flipside::gui::Workbench</name>
    <message>
        <source>Pairs</source>
        <translation>ペア</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>Kernel inspector</source>
        <translation>カーネル検査</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>ウィンドウ(&amp;W)</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>全画面</translation>
    </message>
    <message>
        <source>Reset the layout</source>
        <translation>レイアウトをリセット</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>しきい値</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>レビュー</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>レイヤー</translation>
    </message>
    <message>
        <source>Metadata</source>
        <translation>メタデータ</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>パネル</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Only the pictures</source>
        <translation>画像のみ</translation>
    </message>
</context>
</TS>
