<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>BacklogCharts</name>
    <message>
        <source>Bugs found and closed</source>
        <translation>バグの発見数とクローズ数</translation>
    </message>
    <message>
        <source>Bugs found, and the forecast with its 90% range</source>
        <translation>バグの発見数と予測（90% 範囲）</translation>
    </message>
    <message>
        <source>found</source>
        <translation>発見</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>クローズ</translation>
    </message>
    <message>
        <source>Open bugs, and the forecast with its 90% range</source>
        <translation>未解決バグと予測（90% 範囲）</translation>
    </message>
    <message>
        <source>open bugs</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>without the what-if</source>
        <translation>仮定なし</translation>
    </message>
    <message>
        <source>under 1 week</source>
        <translation>1 週間未満</translation>
    </message>
    <message>
        <source>1 to 4 weeks</source>
        <translation>1～4 週間</translation>
    </message>
    <message>
        <source>1 to 3 months</source>
        <translation>1～3 か月</translation>
    </message>
    <message>
        <source>3 to 12 months</source>
        <translation>3～12 か月</translation>
    </message>
    <message>
        <source>1 to 3 years</source>
        <translation>1～3 年</translation>
    </message>
    <message>
        <source>over 3 years</source>
        <translation>3 年超</translation>
    </message>
    <message>
        <source>Open bugs by age</source>
        <translation>経過期間別の未解決バグ</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>bugs</source>
        <translation>バグ</translation>
    </message>
    <message>
        <source>Open bugs by %1</source>
        <translation>%1 別の未解決バグ</translation>
    </message>
    <message>
        <source>Bugs found by %1</source>
        <translation>%1 別のバグ発見数</translation>
    </message>
    <message>
        <source>others</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Open bugs, and what was forecast %1 weeks before</source>
        <translation>未解決バグと、%1 週間前の予測</translation>
    </message>
    <message>
        <source>forecast, with its 90% range</source>
        <translation>予測（90% 範囲）</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>変化なし</translation>
    </message>
    <message>
        <source>closing overtook finding</source>
        <translation>クローズが発見を上回る</translation>
    </message>
</context>
<context>
    <name>BacklogSections</name>
    <message>
        <source>Ages</source>
        <translation>経過期間</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>%1 別</translation>
    </message>
    <message>
        <source>The last two columns are forecasts for %1, with 90% ranges. A bug with several values counts under each.</source>
        <translation>右の 2 列は %1 の予測（90% 範囲）です。値が複数あるバグは、それぞれに数えます。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more group(s) are left out.</source>
        <translation>
            <numerusform>ほか %Ln グループは省略しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Test progress</source>
        <translation>テストの進捗</translation>
    </message>
    <message>
        <source>The backlog forecast, replayed</source>
        <translation>未解決数の予測の過去検証</translation>
    </message>
    <message>
        <source>The backlog</source>
        <translation>未解決バグ</translation>
    </message>
</context>
<context>
    <name>BacklogSheets</name>
    <message>
        <source>All together</source>
        <translation>すべて同時に</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Example criterion</source>
        <translation>基準の例</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限度</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>本日</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>達成</translation>
    </message>
    <message>
        <source>Release date</source>
        <translation>リリース日</translation>
    </message>
    <message>
        <source>Chance then</source>
        <translation>その時点の確率</translation>
    </message>
    <message>
        <source>%1 likely by</source>
        <translation>確率 %1 の日</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Found so far</source>
        <translation>発見の累計</translation>
    </message>
    <message>
        <source>Closed so far</source>
        <translation>解決の累計</translation>
    </message>
    <message>
        <source>Open bugs</source>
        <translation>未解決バグ</translation>
    </message>
    <message>
        <source>Backlog history</source>
        <translation>未解決バグの推移</translation>
    </message>
    <message>
        <source>To be found</source>
        <translation>今後の発見</translation>
    </message>
    <message>
        <source>Open then</source>
        <translation>その日の未解決</translation>
    </message>
    <message>
        <source>Backlog forecast</source>
        <translation>未解決バグの予測</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>発見</translation>
    </message>
    <message>
        <source>Open now</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>傾向</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Ages</source>
        <translation>経過期間</translation>
    </message>
    <message>
        <source>Days old, from</source>
        <translation>経過日数の下限</translation>
    </message>
    <message>
        <source>Days old, to</source>
        <translation>経過日数の上限</translation>
    </message>
    <message>
        <source>Test progress</source>
        <translation>テストの進捗</translation>
    </message>
    <message>
        <source>End of period</source>
        <translation>期間の終わり</translation>
    </message>
    <message>
        <source>Planned so far</source>
        <translation>予定の累計</translation>
    </message>
    <message>
        <source>Run so far</source>
        <translation>実行の累計</translation>
    </message>
    <message>
        <source>Passed so far</source>
        <translation>合格の累計</translation>
    </message>
    <message>
        <source>Known bugs closed by</source>
        <translation>既知のバグの解消見込み</translation>
    </message>
    <message>
        <source>Chance of that by the release date</source>
        <translation>リリース日までの確率</translation>
    </message>
    <message>
        <source>Likely met by</source>
        <translation>達成見込み</translation>
    </message>
    <message>
        <source>Chance by the release date</source>
        <translation>リリース日までの達成確率</translation>
    </message>
</context>
<context>
    <name>BacktestColumns</name>
    <message>
        <source>Error</source>
        <translation>誤差</translation>
    </message>
    <message>
        <source>How far the forecast of all later failures was off, as a mean of logarithms: 0.69 is a factor of two.</source>
        <translation>その後の全故障数の予測がどれだけ外れたかを対数の平均で表します。0.69 は 2 倍の差です。</translation>
    </message>
    <message>
        <source>Range held</source>
        <translation>範囲内</translation>
    </message>
    <message>
        <source>How often the later failures fell in the 90% range.</source>
        <translation>その後の故障数が 90% 範囲に入った割合。</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>MAE</source>
        <translation>MAE</translation>
    </message>
    <message>
        <source>The mean miss, in failures.</source>
        <translation>外れの平均（故障数）。</translation>
    </message>
    <message>
        <source>MRE</source>
        <translation>MRE</translation>
    </message>
    <message>
        <source>The mean miss, as a share of the failures that came.</source>
        <translation>実際の故障数に対する外れの平均。</translation>
    </message>
    <message>
        <source>NRMSE</source>
        <translation>NRMSE</translation>
    </message>
    <message>
        <source>The root of the mean squared miss, over the mean of the failures that came.</source>
        <translation>外れの二乗平均平方根を、実際の故障数の平均で割った値。</translation>
    </message>
    <message>
        <source>Prequential</source>
        <translation>逐次尤度</translation>
    </message>
    <message>
        <source>u-plot</source>
        <translation>u プロット</translation>
    </message>
    <message>
        <source>How far the u-plot strays from its diagonal. A large distance means bias.</source>
        <translation>u プロットが対角線からどれだけ離れているか。大きければ偏りがあります。</translation>
    </message>
    <message>
        <source>Cut-offs</source>
        <translation>打ち切り数</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>The computing time of all its fits.</source>
        <translation>すべての当てはめの計算時間。</translation>
    </message>
    <message>
        <source>There is too little data to replay: no earlier cut-off has enough failures to fit.</source>
        <translation>データが少なすぎて検証できません。当てはめに足る故障がある過去の時点がありません。</translation>
    </message>
    <message>
        <source>Each model is refitted at earlier cut-offs, and scored on the failures that came later.</source>
        <translation>各モデルを過去の時点で当てはめ直し、その後の故障で採点します。</translation>
    </message>
    <message>
        <source>MSE</source>
        <translation>MSE</translation>
    </message>
    <message>
        <source>The mean squared miss of the running total, at each later cut-off and at the end.</source>
        <translation>以降の各打ち切り時点と最後における、累積数の二乗誤差の平均です。</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>The share of the spread of those running totals that the forecasts explain. 1 is best.</source>
        <translation>それらの累積数のばらつきのうち、予測が説明する割合です。1 が最良です。</translation>
    </message>
    <message>
        <source>PP</source>
        <translation>PP</translation>
    </message>
    <message>
        <source>Predictive power: the squared relative misses of those totals, summed for a mean cut-off.</source>
        <translation>予測力: それらの累積数の相対誤差の二乗和を、打ち切り時点あたりで平均したものです。</translation>
    </message>
    <message>
        <source>The log-likelihood of the failures from each cut-off to the next. Higher is better.</source>
        <translation>各打ち切り時点から次の時点までの故障の対数尤度。高いほど良好です。</translation>
    </message>
    <message>
        <source>At how many cut-offs the model could be fitted. The scores use only those that the models share.</source>
        <translation>モデルを当てはめられた打ち切り時点の数。採点には各モデルに共通の時点だけを使います。</translation>
    </message>
    <message>
        <source>The recommended forecast would have done best on these data, typically off by a factor of %1.</source>
        <translation>このデータでは推奨予測が最も良く、ずれは通常 %1 倍でした。</translation>
    </message>
    <message>
        <source>%1 would have done best on these data, typically off by a factor of %2.</source>
        <translation>このデータでは %1 が最も良く、ずれは通常 %2 倍でした。</translation>
    </message>
    <message>
        <source>The recommended forecast was off by a factor of %1.</source>
        <translation>推奨予測のずれは %1 倍でした。</translation>
    </message>
    <message numerus="yes">
        <source>Each model is refitted at earlier cut-offs, and all are scored over the same %Ln cut-off(s) on the failures that came later.</source>
        <translation>
            <numerusform>各モデルを過去の時点で当てはめ直し、すべてを同じ %Ln 時点について、その後の故障で採点します。</numerusform>
        </translation>
    </message>
    <message>
        <source>A model that could be fitted at too few of them has no scores.</source>
        <translation>当てはめられた時点が少なすぎるモデルは採点しません。</translation>
    </message>
    <message>
        <source>One series can flatter a model.</source>
        <translation>1 つの系列だけでは、モデルが実力以上に見えることがあります。</translation>
    </message>
    <message>
        <source>This sample was among the recommended forecast&apos;s training data, so its score here is no fair test.</source>
        <translation>このサンプルは推奨予測の学習データに含まれていたため、ここでの成績は公平な検証ではありません。</translation>
    </message>
</context>
<context>
    <name>BugTables</name>
    <message>
        <source>planned</source>
        <translation>予定</translation>
    </message>
    <message>
        <source>found in it</source>
        <translation>このリリースで発見</translation>
    </message>
    <message>
        <source>carried over</source>
        <translation>持ち越し</translation>
    </message>
    <message>
        <source>planned for later</source>
        <translation>後のリリースで対応予定</translation>
    </message>
    <message>
        <source>may count</source>
        <translation>対象の可能性あり</translation>
    </message>
    <message>
        <source>waived</source>
        <translation>免除済み</translation>
    </message>
    <message>
        <source>deferred in the what-if</source>
        <translation>仮定で先送り</translation>
    </message>
    <message>
        <source>none allowed</source>
        <translation>許容 0 件</translation>
    </message>
    <message>
        <source>%1 allowed</source>
        <translation>許容 %1 件</translation>
    </message>
    <message>
        <source>, </source>
        <comment>in a list</comment>
        <translation>、</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>担当者</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>経過期間</translation>
    </message>
    <message>
        <source>Why it counts</source>
        <translation>対象の理由</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>By</source>
        <translation>承認者</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>期限</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>製品</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>リリース</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>時点</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>阻害バグ</translation>
    </message>
    <message>
        <source>Likely ready by</source>
        <translation>準備完了の見込み</translation>
    </message>
    <message>
        <source>now</source>
        <translation>現在</translation>
    </message>
</context>
<context>
    <name>ChangeSections</name>
    <message>
        <source>As of</source>
        <translation>時点</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>発見</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Criteria holding</source>
        <translation>満たす基準</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Likely date</source>
        <translation>見込み日</translation>
    </message>
    <message>
        <source>Next refresh</source>
        <translation>次の更新</translation>
    </message>
    <message>
        <source>Further failures</source>
        <translation>今後の故障数</translation>
    </message>
</context>
<context>
    <name>ChangeWording</name>
    <message>
        <source>go</source>
        <translation>リリース可</translation>
    </message>
    <message>
        <source>wait</source>
        <translation>待機</translation>
    </message>
    <message>
        <source>no verdict</source>
        <translation>判定なし</translation>
    </message>
    <message>
        <source>above the range</source>
        <translation>範囲より上</translation>
    </message>
    <message>
        <source>below the range</source>
        <translation>範囲より下</translation>
    </message>
    <message>
        <source>within the range</source>
        <translation>範囲内</translation>
    </message>
    <message>
        <source>Since last time (%1): %2.</source>
        <translation>前回（%1）以降: %2。</translation>
    </message>
    <message>
        <source>other data were selected then</source>
        <translation>当時は別のデータが選ばれていました</translation>
    </message>
    <message>
        <source>no further failure</source>
        <translation>新たな故障なし</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new failure(s)</source>
        <translation>
            <numerusform>新たな故障 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln failure(s) fewer</source>
        <translation>
            <numerusform>故障 %Ln 件減</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 new</source>
        <translation>新規 %1</translation>
    </message>
    <message>
        <source>%1 closed</source>
        <translation>クローズ %1 件</translation>
    </message>
    <message>
        <source>%1 reopened</source>
        <translation>再オープン %1 件</translation>
    </message>
    <message>
        <source>no bug is new, closed or reopened</source>
        <translation>新規、クローズ、再オープンのバグはありません</translation>
    </message>
    <message>
        <source>, </source>
        <comment>in a list</comment>
        <translation>、</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) of the product were rejected, retyped or removed.</source>
        <translation>
            <numerusform>製品全体で %Ln 件のバグが却下、種別変更、または削除されました。</numerusform>
        </translation>
    </message>
    <message>
        <source>The verdict was “%1”.</source>
        <translation>前回の判定は「%1」でした。</translation>
    </message>
    <message>
        <source>Now holding: %1.</source>
        <translation>満たすようになった基準: %1。</translation>
    </message>
    <message>
        <source>No longer holding: %1.</source>
        <translation>満たさなくなった基準: %1。</translation>
    </message>
    <message>
        <source>The likely date was %1. Now no date can be forecast.</source>
        <translation>見込み日は %1 でしたが、今は見通せません。</translation>
    </message>
    <message>
        <source>There is now a likely date: %1.</source>
        <translation>見込み日が見えてきました: %1。</translation>
    </message>
    <message>
        <source>The likely date stays at %1.</source>
        <translation>見込み日は %1 のままです。</translation>
    </message>
    <message>
        <source>The likely date has moved %1 earlier, to %2.</source>
        <translation>見込み日は %1 早まり、%2 になりました。</translation>
    </message>
    <message>
        <source>The likely date has moved %1 later, to %2.</source>
        <translation>見込み日は %1 遅れ、%2 になりました。</translation>
    </message>
    <message>
        <source>The forecast was %1 more by now, and the count is %2, which is %3.</source>
        <translation>今までの新たな発見の予測は %1 件、実際は %2 件で%3です。</translation>
    </message>
    <message>
        <source>The forecast was %1 open, and the count is %2, which is %3.</source>
        <translation>未解決の予測は %1 件、実際は %2 件で%3です。</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>時点</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>発見</translation>
    </message>
    <message>
        <source>Earlier forecast</source>
        <translation>以前の予測</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>Criteria holding</source>
        <translation>満たす基準</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Likely date</source>
        <translation>見込み日</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1〜%2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>New bugs since %1</source>
        <translation>%1 以降の新規バグ</translation>
    </message>
    <message>
        <source>Bugs closed since %1</source>
        <translation>%1 以降にクローズしたバグ</translation>
    </message>
    <message>
        <source>Bugs reopened since %1</source>
        <translation>%1 以降に再オープンしたバグ</translation>
    </message>
    <message>
        <source>for other criteria</source>
        <translation>別の基準によるもの</translation>
    </message>
    <message>
        <source>no date yet</source>
        <translation>見通せず</translation>
    </message>
    <message>
        <source>reached</source>
        <translation>到達済み</translation>
    </message>
    <message>
        <source>Since last time</source>
        <translation>前回からの変化</translation>
    </message>
    <message>
        <source>%1 moved in</source>
        <translation>%1 件が移入</translation>
    </message>
    <message>
        <source>%1 moved out or rejected</source>
        <translation>%1 件が移出または却下</translation>
    </message>
    <message>
        <source>%1, so the open bugs went from %2 to %3</source>
        <translation>%1。未解決バグは %2 件から %3 件になりました</translation>
    </message>
    <message>
        <source>%1, so the open bugs stay at %2</source>
        <translation>%1。未解決のバグは %2 件のままです</translation>
    </message>
</context>
<context>
    <name>ChartExport</name>
    <message>
        <source>Series</source>
        <translation>系列</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>観測値</translation>
    </message>
    <message>
        <source>%1, widened</source>
        <translation>%1、拡大後</translation>
    </message>
    <message>
        <source>%1, lower edge of the shade</source>
        <translation>%1、網掛けの下端</translation>
    </message>
    <message>
        <source>%1, upper edge of the shade</source>
        <translation>%1、網掛けの上端</translation>
    </message>
</context>
<context>
    <name>ChartKinds</name>
    <message>
        <source>Failures m(t)</source>
        <translation>故障数 m(t)</translation>
    </message>
    <message>
        <source>Intensity λ(t)</source>
        <translation>故障強度 λ(t)</translation>
    </message>
    <message>
        <source>MTBF</source>
        <translation>MTBF</translation>
    </message>
    <message>
        <source>Reliability R(x|t)</source>
        <translation>信頼度 R(x|t)</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Remaining faults</source>
        <translation>残存欠陥数</translation>
    </message>
    <message>
        <source>Detection rate</source>
        <translation>検出率</translation>
    </message>
    <message>
        <source>Cumulative MTBF</source>
        <translation>累積 MTBF</translation>
    </message>
    <message>
        <source>Reliability by mission</source>
        <translation>運用時間別の信頼度</translation>
    </message>
    <message>
        <source>Residuals per period</source>
        <translation>期間ごとの残差</translation>
    </message>
    <message>
        <source>Effort W(t)</source>
        <translation>工数 W(t)</translation>
    </message>
    <message>
        <source>Effort spent</source>
        <translation>投入工数</translation>
    </message>
    <message>
        <source>Faults fixed</source>
        <translation>修正数</translation>
    </message>
    <message>
        <source>Open backlog</source>
        <translation>未修正数</translation>
    </message>
    <message>
        <source>The running total of failures that the model expects. The shade is its interval, if the model is true.</source>
        <translation>モデルが見込む累積故障数。網掛けは、モデルが正しい場合の区間です。</translation>
    </message>
    <message>
        <source>The faults still hidden at each time.</source>
        <translation>各時点でまだ潜んでいる欠陥。</translation>
    </message>
    <message>
        <source>How fast each hidden fault is being found.</source>
        <translation>潜んでいる欠陥 1 件が見つかる速さ。</translation>
    </message>
    <message>
        <source>The time so far, divided by the failures so far.</source>
        <translation>それまでの時間を、それまでの故障数で割った値。</translation>
    </message>
    <message>
        <source>The chance of no failure after release, for missions of any length.</source>
        <translation>リリース後に故障が起きない確率を、運用時間ごとに示します。</translation>
    </message>
    <message>
        <source>Each period&apos;s surprise, in standard deviations. Most should lie between −2 and 2.</source>
        <translation>各期間の意外さを標準偏差で表します。大半は −2 から 2 の間に入るはずです。</translation>
    </message>
    <message>
        <source>The running total of testing effort, observed and fitted.</source>
        <translation>テスト工数の累積。観測値と当てはめ値です。</translation>
    </message>
    <message>
        <source>How fast effort is spent, and when that peaks.</source>
        <translation>工数が投入される速さと、そのピーク。</translation>
    </message>
    <message>
        <source>The running total of fixes, observed and fitted.</source>
        <translation>修正の累積数。観測値と当てはめ値です。</translation>
    </message>
    <message>
        <source>The faults that are found and not yet fixed.</source>
        <translation>発見済みで、まだ修正されていない欠陥。</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a chart and its unit</comment>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>Reliability over %1</source>
        <translation>%1の信頼度</translation>
    </message>
    <message>
        <source>Residuals, failures</source>
        <translation>残差（故障数）</translation>
    </message>
    <message>
        <source>Observed minus fitted running total. If the model is true, most lie within the shade.</source>
        <translation>累積数の観測値から当てはめ値を引いたもの。モデルが正しければ、大半は網掛けの中に入ります。</translation>
    </message>
    <message>
        <source>Duane plot</source>
        <translation>Duane プロット</translation>
    </message>
    <message>
        <source>How fast failures come. The dots are observed rates, grouped where the data are dense. The shade lies between the confidence bounds.</source>
        <translation>故障が起きる速さ。点は観測された率で、データが密な所はまとめています。網掛けは信頼限界の間です。</translation>
    </message>
    <message>
        <source>Mean time between failures at each moment: one over the intensity. The shade lies between the confidence bounds.</source>
        <translation>各時点の平均故障間隔。故障強度の逆数です。網掛けは信頼限界の間です。</translation>
    </message>
    <message>
        <source>The chance that a mission starting at this time passes without a failure. The shade lies between the confidence bounds.</source>
        <translation>この時点から始まる運用が故障なく終わる確率。網掛けは信頼限界の間です。</translation>
    </message>
    <message>
        <source>The cumulative MTBF against time, on logarithmic axes. Under the power law it is a straight line, whose slope is the growth rate.</source>
        <translation>累積 MTBF を時間に対して両対数軸で示します。べき乗則では直線になり、その傾きが成長率です。</translation>
    </message>
    <message>
        <source>Duane plot: cumulative MTBF, %1</source>
        <translation>Duane プロット: 累積 MTBF、%1</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Replay the series, and score how each model would have forecast it.</source>
        <translation>系列を再現し、各モデルの予測がどうだったかを採点します。</translation>
    </message>
    <message>
        <source>Use this many threads. Results do not depend on it.</source>
        <translation>使用するスレッド数。結果は変わりません。</translation>
    </message>
    <message>
        <source>Seed for random numbers, such as the bootstrap&apos;s. Default: 1.</source>
        <translation>ブートストラップなどに使う乱数の種。既定値: 1。</translation>
    </message>
    <message>
        <source>The language of the messages: %1. JSON is always in English.</source>
        <translation>メッセージの言語: %1。JSON は常に英語です。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>このヘルプを表示します。</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>バージョンを表示します。</translation>
    </message>
    <message>
        <source>--%1 takes %2; not “%3”.</source>
        <translation>--%1 には %2 を指定します。「%3」は使えません。</translation>
    </message>
    <message>
        <source>--seed takes a whole number of at least 0.</source>
        <translation>--seed には 0 以上の整数を指定します。</translation>
    </message>
    <message>
        <source>--threads takes a whole number of at least 1.</source>
        <translation>--threads には 1 以上の整数を指定します。</translation>
    </message>
    <message>
        <source>Usage: plateau %1%2 [options]</source>
        <translation>使い方: plateau %1%2 [オプション]</translation>
    </message>
    <message>
        <source>%1 needs a FILE.</source>
        <translation>%1 にはファイル（FILE）が必要です。</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”.</source>
        <translation>予期しない引数「%1」です。</translation>
    </message>
    <message>
        <source>Without a command, Plateau opens its window. Commands need no display:</source>
        <translation>コマンドを付けなければウィンドウが開きます。コマンドに画面は不要です:</translation>
    </message>
    <message>
        <source>Usage: plateau [FILE…]
       plateau COMMAND [--help]
</source>
        <translation>使い方: plateau [FILE…]
        plateau コマンド [--help]
</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>「%1」はコマンドでもファイルでもありません。</translation>
    </message>
    <message>
        <source>The window needs a display, and there is none. The commands work without one.</source>
        <translation>ウィンドウには画面が必要ですが、見つかりません。コマンドは画面なしで動きます。</translation>
    </message>
    <message>
        <source>See “%1 --help”.</source>
        <translation>「%1 --help」を参照してください。</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Say how a file is read; with -o, write its series as CSV.</source>
        <translation>ファイルの読み方を表示します。-o で系列を CSV に書き出します。</translation>
    </message>
    <message>
        <source>--until takes reliability=0.9, intensity=X, mtbf=X or remaining=X.</source>
        <translation>--until には reliability=0.9、intensity=X、mtbf=X、remaining=X のいずれかを指定します。</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>%1: %2. %3. %4. %5</source>
        <translation>%1: %2。%3。%4。%5</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>The confidence level of the intervals. Default: 0.9.</source>
        <translation>区間の水準。既定値: 0.9。</translation>
    </message>
    <message>
        <source>Ask how many failures to expect in this much more time.</source>
        <translation>この先この時間で見込まれる故障数を求めます。</translation>
    </message>
    <message>
        <source>Ask how long until this many more failures.</source>
        <translation>あとこの数の故障が起きるまでの時間を求めます。</translation>
    </message>
    <message>
        <source>Ask how long until a reliability, intensity, mtbf or remaining is reached.</source>
        <translation>reliability、intensity、mtbf、remaining の値に達するまでの時間を求めます。</translation>
    </message>
    <message>
        <source>Fit the models and compare them.</source>
        <translation>モデルを当てはめて比較します。</translation>
    </message>
    <message>
        <source>The models to fit, by id, with commas between.</source>
        <translation>当てはめるモデルの ID（カンマ区切り）。</translation>
    </message>
    <message>
        <source>mle for maximum likelihood (the default), lse for least squares.</source>
        <translation>mle は最尤法（既定）、lse は最小二乗法です。</translation>
    </message>
    <message>
        <source>Hold parameters, or change settings, in each model that has them.</source>
        <translation>該当する各モデルのパラメータを固定、または設定を変更します。</translation>
    </message>
    <message>
        <source>The columns for the covariate models, or none. Default: the subset that scores best.</source>
        <translation>共変量モデルに使う列、または none。既定値: 最も良い組み合わせ。</translation>
    </message>
    <message>
        <source>Fit only what came after this time or date; “growth” for where growth begins.</source>
        <translation>この時刻または日付より後だけを当てはめます。「growth」は成長の始まりです。</translation>
    </message>
    <message>
        <source>Fit only up to this time or date.</source>
        <translation>この時刻または日付までを当てはめます。</translation>
    </message>
    <message>
        <source>--method is mle or lse, not “%1”.</source>
        <translation>--method は mle か lse です。「%1」は使えません。</translation>
    </message>
    <message>
        <source>There is no model “%1”. “plateau models” lists them.</source>
        <translation>モデル「%1」はありません。「plateau models」で一覧できます。</translation>
    </message>
    <message>
        <source>--fix takes name=value; not “%1”.</source>
        <translation>--fix には 名前=値 を指定します。「%1」は使えません。</translation>
    </message>
    <message>
        <source>--fix: %1 of %2 cannot be %3.</source>
        <translation>--fix: %2 の %1 を %3 にはできません。</translation>
    </message>
    <message>
        <source>--fix: none of these models has a parameter “%1”.</source>
        <translation>--fix: これらのモデルにパラメータ「%1」はありません。</translation>
    </message>
    <message>
        <source>--level takes a share between 0 and 1, such as 0.9.</source>
        <translation>--level には 0.9 のような 0 と 1 の間の値を指定します。</translation>
    </message>
    <message>
        <source>--%1 takes a number above 0; not “%2”.</source>
        <translation>--%1 には 0 より大きい数を指定します。「%2」は使えません。</translation>
    </message>
    <message>
        <source>--to lies before the end of the data, which is %1.</source>
        <translation>--to がデータの終わり（%1）より前です。</translation>
    </message>
    <message>
        <source>--to lies more than %1 times the testing so far ahead, where a forecast means nothing.</source>
        <translation>--to がこれまでのテスト期間の %1 倍より先で、予測に意味がありません。</translation>
    </message>
    <message>
        <source>Say how far to forecast, with --to and a time or date.</source>
        <translation>どこまで予測するかを、--to と時刻または日付で指定してください。</translation>
    </message>
    <message>
        <source>--model takes one model.</source>
        <translation>--model に指定できるモデルは 1 つです。</translation>
    </message>
    <message>
        <source>%1 gives no forecast. %2</source>
        <translation>%1 では予測できません。%2</translation>
    </message>
    <message>
        <source>%1. %2.</source>
        <translation>%1。%2。</translation>
    </message>
    <message>
        <source>%1 expects %2 more by %3; the %4% range is %5 to %6.</source>
        <translation>%1 は %3までにあと %2 件を見込みます。%4% 範囲は %5〜%6 です。</translation>
    </message>
    <message>
        <source>The time or date to forecast to.</source>
        <translation>予測する先の時刻または日付。</translation>
    </message>
    <message>
        <source>The model, by id. Default: recommended.</source>
        <translation>モデルの ID。既定値: recommended。</translation>
    </message>
    <message>
        <source>The level of the range. Default: 0.9.</source>
        <translation>範囲の水準。既定値: 0.9。</translation>
    </message>
    <message>
        <source>Forecast the further failures, with a range.</source>
        <translation>今後の故障数を範囲付きで予測します。</translation>
    </message>
    <message>
        <source>--header-row takes a row number, or 0 for none.</source>
        <translation>--header-row には行番号を指定します。なければ 0 です。</translation>
    </message>
    <message>
        <source>--where takes FIELD=A,B; not “%1”.</source>
        <translation>--where には 列=A,B を指定します。「%1」は使えません。</translation>
    </message>
    <message>
        <source>In a project: the data set, by name. Default: the one last shown.</source>
        <translation>プロジェクト内のデータセット名。既定値: 最後に表示したもの。</translation>
    </message>
    <message>
        <source>In a workbook: the sheet, by name or number.</source>
        <translation>ブック内のシートの名前または番号。</translation>
    </message>
    <message>
        <source>The row of the header; 0 for none.</source>
        <translation>見出しの行。なければ 0。</translation>
    </message>
    <message>
        <source>The encoding of the file, such as UTF-8, windows-1252 or Shift_JIS.</source>
        <translation>ファイルの文字コード。UTF-8、windows-1252、Shift_JIS など。</translation>
    </message>
    <message>
        <source>The decimal mark.</source>
        <translation>小数点の記号。</translation>
    </message>
    <message>
        <source>The order of day, month and year, where the dates do not tell it.</source>
        <translation>年月日の順序。日付から判断できない場合に指定します。</translation>
    </message>
    <message>
        <source>Undo a spreadsheet&apos;s swap of day and month.</source>
        <translation>表計算ソフトが入れ替えた日と月を元に戻します。</translation>
    </message>
    <message>
        <source>A regular expression with the groups time, level and message.</source>
        <translation>グループ time、level、message を持つ正規表現。</translation>
    </message>
    <message>
        <source>The start of observation: YYYY-MM-DD, or a time.</source>
        <translation>観測の開始: YYYY-MM-DD または時刻。</translation>
    </message>
    <message>
        <source>The end of observation; a day is included.</source>
        <translation>観測の終了。その日を含みます。</translation>
    </message>
    <message>
        <source>The working days, such as mon-fri or mon,wed.</source>
        <translation>稼働日。mon-fri や mon,wed など。</translation>
    </message>
    <message>
        <source>The holidays, such as 2026-05-01,2026-12-24..2026-12-31.</source>
        <translation>休日。2026-05-01,2026-12-24..2026-12-31 など。</translation>
    </message>
    <message>
        <source>A column of effort to use in place of time.</source>
        <translation>時間の代わりに使う工数の列。</translation>
    </message>
    <message>
        <source>Keep only rows with one of these values. May be repeated.</source>
        <translation>これらの値を持つ行だけを残します。繰り返し指定できます。</translation>
    </message>
    <message>
        <source>Switch rules off: %1.</source>
        <translation>規則を無効にします: %1。</translation>
    </message>
    <message>
        <source>Switch rules on. All but repeats are on at first.</source>
        <translation>規則を有効にします。初めは repeats 以外が有効です。</translation>
    </message>
    <message>
        <source>Give this column no role. May be repeated.</source>
        <translation>この列に役割を与えません。繰り返し指定できます。</translation>
    </message>
    <message>
        <source>The column with this role, by name or number.</source>
        <translation>この役割を持つ列の名前または番号。</translation>
    </message>
    <message>
        <source>See %1.</source>
        <translation>%1 を参照してください。</translation>
    </message>
    <message>
        <source>These data have dates, so --%1 takes YYYY-MM-DD or YYYY-MM-DDTHH:MM; not “%2”.</source>
        <translation>日付のあるデータなので、--%1 には YYYY-MM-DD か YYYY-MM-DDTHH:MM を指定します。「%2」は使えません。</translation>
    </message>
    <message>
        <source>--%1 takes a time of at least 0 here; not “%2”.</source>
        <translation>ここでは --%1 に 0 以上の時刻を指定します。「%2」は使えません。</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>系統</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>式</translation>
    </message>
    <message>
        <source>List the models.</source>
        <translation>モデルを一覧します。</translation>
    </message>
    <message>
        <source>Print one JSON object to a line.</source>
        <translation>1 行に 1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>書き出すファイル。</translation>
    </message>
    <message>
        <source>This command needs -o and the file to write.</source>
        <translation>このコマンドには -o と書き出すファイルが必要です。</translation>
    </message>
    <message>
        <source>The output would overwrite its own input.</source>
        <translation>出力が入力を上書きしてしまいます。</translation>
    </message>
    <message>
        <source>This command needs --scenario, or a project that holds one.</source>
        <translation>このコマンドには --scenario か、シナリオを含むプロジェクトが必要です。</translation>
    </message>
    <message>
        <source>Give a FILE, or a scenario with “model” and “parameters”.</source>
        <translation>ファイルか、「model」と「parameters」を持つシナリオを指定してください。</translation>
    </message>
    <message>
        <source>The costs and targets. Default: the project&apos;s own.</source>
        <translation>費用と目標。既定値: プロジェクトのもの。</translation>
    </message>
    <message>
        <source>The model, by id, in place of the scenario&apos;s.</source>
        <translation>シナリオのモデルの代わりに使うモデルの ID。</translation>
    </message>
    <message>
        <source>Find when to release.</source>
        <translation>リリース時期を求めます。</translation>
    </message>
    <message>
        <source>The project holds nothing to report on.</source>
        <translation>プロジェクトに報告する内容がありません。</translation>
    </message>
    <message>
        <source>A release or team scenario. May be repeated.</source>
        <translation>リリースまたはチームのシナリオ。繰り返し指定できます。</translation>
    </message>
    <message>
        <source>The title.</source>
        <translation>表題。</translation>
    </message>
    <message>
        <source>The author.</source>
        <translation>作成者。</translation>
    </message>
    <message>
        <source>Notes to print.</source>
        <translation>印刷するメモ。</translation>
    </message>
    <message>
        <source>A picture for the first page.</source>
        <translation>1 ページ目に載せる画像。</translation>
    </message>
    <message>
        <source>The paper. Default: a4.</source>
        <translation>用紙。既定値: a4。</translation>
    </message>
    <message>
        <source>Save the data, and how they were read, as a project.</source>
        <translation>データとその読み方をプロジェクトとして保存します。</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>発見</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Introduced</source>
        <translation>混入</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>待ち</translation>
    </message>
    <message>
        <source>The people, the work and the costs. Default: the project&apos;s own.</source>
        <translation>人員、作業、費用。既定値: プロジェクトのもの。</translation>
    </message>
    <message>
        <source>Simulate a team, and choose its size and the release.</source>
        <translation>チームを模擬し、人数とリリース時期を選びます。</translation>
    </message>
    <message>
        <source>Exit with status 3 unless the verdict is go.</source>
        <translation>判定が「リリース可」でなければ終了ステータス 3 を返します。</translation>
    </message>
    <message>
        <source>In a table of several series: the one to read, by name or number.</source>
        <translation>複数の系列がある表で読む系列（名前または番号）。</translation>
    </message>
    <message>
        <source>A finished data set for the recommended forecast to go by: a file, or a name in the project. May be repeated.</source>
        <translation>推奨予測が参考にする完了済みのデータセット。ファイル、またはプロジェクト内の名前です。繰り返し指定できます。</translation>
    </message>
    <message>
        <source>The mission length of the what-if. Default: one that often passes without a failure.</source>
        <translation>試算の運用時間。既定: 故障なしで過ぎることの多い長さ。</translation>
    </message>
    <message>
        <source>--gate needs a scenario with a “target” or “criteria”.</source>
        <translation>--gate には「target」または「criteria」を持つシナリオが必要です。</translation>
    </message>
    <message>
        <source>--fixing takes a number from 0.25 to 4.</source>
        <translation>--fixing には 0.25 から 4 の数を指定します。</translation>
    </message>
    <message>
        <source>--defer takes a whole number of at least 0.</source>
        <translation>--defer には 0 以上の整数を指定します。</translation>
    </message>
    <message>
        <source>--fixing and --defer need an export with resolved dates.</source>
        <translation>--fixing と --defer には解決日のあるエクスポートが必要です。</translation>
    </message>
    <message>
        <source>--to lies ten years or more ahead, where a forecast means nothing.</source>
        <translation>--to が 10 年以上先のため、予測に意味がありません。</translation>
    </message>
    <message>
        <source>--by needs a tracker&apos;s export.</source>
        <translation>--by にはトラッカーのエクスポートが必要です。</translation>
    </message>
    <message>
        <source>--to must lie between %1 and %2.</source>
        <translation>--to は %1 から %2 の間で指定します。</translation>
    </message>
    <message>
        <source>The criteria and targets. Default: the project&apos;s own.</source>
        <translation>基準と目標。既定: プロジェクトのもの。</translation>
    </message>
    <message>
        <source>The release date. Default: the project&apos;s, or else 13 weeks ahead.</source>
        <translation>リリース日。既定: プロジェクトのもの、なければ 13 週間後。</translation>
    </message>
    <message>
        <source>Split the bugs by this field.</source>
        <translation>このフィールドでバグを分けます。</translation>
    </message>
    <message>
        <source>What if bugs were fixed this many times as fast.</source>
        <translation>修正の速さがこの倍率になると仮定します。</translation>
    </message>
    <message>
        <source>What if this many open bugs were deferred.</source>
        <translation>この件数の未解決バグを先送りすると仮定します。</translation>
    </message>
    <message>
        <source>Replay the forecast of open bugs at earlier dates.</source>
        <translation>未解決バグの予測を過去の日付で検証します。</translation>
    </message>
    <message>
        <source>Tell the open bugs, and the chance of meeting the criteria.</source>
        <translation>未解決バグと、基準を満たす確率を示します。</translation>
    </message>
    <message>
        <source>Tests, to their end</source>
        <translation>テスト、終了まで</translation>
    </message>
    <message>
        <source>Trackers, 4 weeks</source>
        <translation>トラッカー、4 週間</translation>
    </message>
    <message>
        <source>Trackers, 13 weeks</source>
        <translation>トラッカー、13 週間</translation>
    </message>
    <message>
        <source>Trackers, 52 weeks</source>
        <translation>トラッカー、52 週間</translation>
    </message>
    <message>
        <source>Releases, three years</source>
        <translation>リリース、3 年</translation>
    </message>
    <message>
        <source>Simulated tests, faults left</source>
        <translation>模擬テスト、残存欠陥数</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>誤差</translation>
    </message>
    <message>
        <source>Range held</source>
        <translation>範囲内</translation>
    </message>
    <message>
        <source>Interval score</source>
        <translation>区間スコア</translation>
    </message>
    <message>
        <source>Exports: %1. Tests: %2. Families: %3.</source>
        <translation>エクスポート: %1。テスト: %2。ファミリー: %3。</translation>
    </message>
    <message>
        <source>With each family held out</source>
        <translation>各ファミリーを除外して評価</translation>
    </message>
    <message>
        <source>On what it was trained on</source>
        <translation>学習データでの評価</translation>
    </message>
    <message>
        <source>The forecast in use until now</source>
        <translation>これまで使用していた予測</translation>
    </message>
    <message>
        <source>Go by the scores with each family held out. To use the result, set PLATEAU_FORECAST=%1</source>
        <translation>各ファミリーを除外したスコアで判断してください。結果を使うには次を設定します: PLATEAU_FORECAST=%1</translation>
    </message>
    <message>
        <source>Train the recommended forecast on folders of finished histories.</source>
        <translation>完了した履歴のフォルダーで推奨予測を学習します。</translation>
    </message>
    <message>
        <source>Skip the trainings that hold families out.</source>
        <translation>ファミリーを除外する学習を省きます。</translation>
    </message>
    <message>
        <source>--%1 takes a number; not “%2”.</source>
        <translation>--%1 には数値を指定します。「%2」は使えません。</translation>
    </message>
    <message>
        <source>Write 10% as 0.1.</source>
        <translation>10% は 0.1 と書きます。</translation>
    </message>
    <message>
        <source>Give the failure intensity to show, with --objective.</source>
        <translation>実証する故障強度を --objective で指定してください。</translation>
    </message>
    <message>
        <source>--time is for a test without a failure, and takes no FILE. --end sets the end of a FILE.</source>
        <translation>--time は故障のない試験用で、ファイルとは併用できません。ファイルの終了時点は --end で指定します。</translation>
    </message>
    <message>
        <source>Give a FILE, or --time for a test without a failure. For the length of a test, give --allow and no --gate.</source>
        <translation>ファイルを指定するか、故障のない試験なら --time を指定してください。試験の長さを求めるには、--gate を付けずに --allow を指定します。</translation>
    </message>
    <message>
        <source>The failures per unit of time to stay below. Default: a project&apos;s own.</source>
        <translation>下回るべき単位時間あたりの故障数。既定: プロジェクトの値。</translation>
    </message>
    <message>
        <source>The time or date at which the build was frozen. Default: the start of the data.</source>
        <translation>ビルドを凍結した時点または日付。既定: データの開始時点。</translation>
    </message>
    <message>
        <source>In place of a FILE: the time tested without a failure.</source>
        <translation>ファイルの代わりに、故障なしで試験した時間。</translation>
    </message>
    <message>
        <source>The chance to reject a good build. Default: 0.1.</source>
        <translation>良いビルドを不合格とする確率。既定: 0.1。</translation>
    </message>
    <message>
        <source>The chance to accept a bad build. Default: 0.1.</source>
        <translation>悪いビルドを合格とする確率。既定: 0.1。</translation>
    </message>
    <message>
        <source>A bad build&apos;s intensity, over the objective. Default: 2.</source>
        <translation>悪いビルドの故障強度と目標値の比。既定: 2。</translation>
    </message>
    <message>
        <source>Give the length of a test that allows this many failures.</source>
        <translation>この数の故障を許容する試験の長さを求めます。</translation>
    </message>
    <message>
        <source>The confidence of that test. Default: 0.9.</source>
        <translation>その試験の確信度。既定: 0.9。</translation>
    </message>
    <message>
        <source>Exit with status 3 unless it has accepted, and the objective has held since.</source>
        <translation>合格し、その後も目標値を保っている場合を除き、終了ステータス 3 を返します。</translation>
    </message>
    <message>
        <source>Test whether a frozen build meets an objective.</source>
        <translation>凍結したビルドが目標値を満たすかを検定します。</translation>
    </message>
    <message>
        <source>The project&apos;s data set was not read from a tracker. Give the tracker&apos;s address, and the project with -o.</source>
        <translation>このプロジェクトのデータセットはトラッカーから読み込んだものではありません。トラッカーのアドレスを指定し、プロジェクトは -o で指定してください。</translation>
    </message>
    <message>
        <source>fetch takes one address, or one project.</source>
        <translation>fetch にはアドレスかプロジェクトを 1 つ指定します。</translation>
    </message>
    <message>
        <source>Download a tracker&apos;s issues, or refresh a project from its tracker. The token is PLATEAU_TOKEN.</source>
        <translation>トラッカーの課題をダウンロードするか、プロジェクトをトラッカーから更新します。トークンは PLATEAU_TOKEN です。</translation>
    </message>
    <message>
        <source>The kind of tracker, where the address does not tell it: %1.</source>
        <translation>トラッカーの種類。アドレスから分からない場合に指定します: %1。</translation>
    </message>
    <message>
        <source>Only the issues that match, in the tracker&apos;s own language.</source>
        <translation>一致する課題だけを読み込みます。トラッカーのクエリ言語で書きます。</translation>
    </message>
    <message>
        <source>In a project: the data set to refresh, by name.</source>
        <translation>プロジェクトの場合: 更新するデータセットの名前。</translation>
    </message>
    <message>
        <source>Also trust the certificates in this file.</source>
        <translation>このファイルの証明書も信頼します。</translation>
    </message>
    <message>
        <source>Allow plain http, which others on the network can read.</source>
        <translation>ネットワーク上の他者に読まれうる平文の http を許可します。</translation>
    </message>
    <message>
        <source>Refresh although many bugs are no longer there.</source>
        <translation>多くのバグがなくなっていても更新します。</translation>
    </message>
    <message>
        <source>--phases takes times after the start of the data; not “%1”.</source>
        <translation>--phases にはデータの開始より後の時刻を指定します。「%1」は使えません。</translation>
    </message>
    <message>
        <source>The times or dates of the code drops, or none. Without any, the model “phases” finds them.</source>
        <translation>コード投入の時刻または日付、あるいは none。指定がなければモデル「phases」が検出します。</translation>
    </message>
    <message>
        <source>Write a PDF report, a web page or a workbook.</source>
        <translation>報告書を PDF、ウェブページ、またはブックとして書き出します。</translation>
    </message>
    <message>
        <source>Question: %1</source>
        <translation>質問: %1</translation>
    </message>
    <message>
        <source>To answer, add one of the lines under each question to the scenario or the command.</source>
        <translation>回答するには、各質問の下の行を 1 つ、シナリオまたはコマンドに追加してください。</translation>
    </message>
    <message>
        <source>The release to judge, by its name in the export; or current.</source>
        <translation>判定するリリース。エクスポートでの名前、または current。</translation>
    </message>
    <message>
        <source>%1 is a project, and this command does not write over one. Give -o another name.</source>
        <translation>%1 はプロジェクトです。このコマンドはプロジェクトを上書きしません。-o に別の名前を指定してください。</translation>
    </message>
    <message>
        <source>%1 was changed while this command ran, and is left as it is. Run the command again.</source>
        <translation>%1 はこのコマンドの実行中に変更されたため、そのままにしました。コマンドをもう一度実行してください。</translation>
    </message>
    <message>
        <source>meeting, for a report of two pages; or those after the first page: %1. Default: all.</source>
        <translation>2 ページの報告書なら meeting。または最初のページに続く節: %1。既定: すべて。</translation>
    </message>
    <message>
        <source>%1 was fitted by another method. The saved project uses %2 for all its data sets.</source>
        <translation>%1 は別の方法で推定されていました。保存したプロジェクトでは、すべてのデータセットに %2 を使います。</translation>
    </message>
    <message>
        <source>save takes projects or files of data, but not both at once. Save the data as a project first.</source>
        <translation>save にはプロジェクトかデータファイルを指定できますが、両方を同時には指定できません。先にデータをプロジェクトとして保存してください。</translation>
    </message>
    <message>
        <source>This command takes one --scenario. Join the files, or run it once for each.</source>
        <translation>このコマンドの --scenario は 1 つだけです。ファイルをまとめるか、1 つずつ実行してください。</translation>
    </message>
    <message>
        <source>--defer-bugs: no open bug has the key “%1”.</source>
        <translation>--defer-bugs: キー「%1」の未解決バグはありません。</translation>
    </message>
    <message>
        <source>--shipped needs a tracker&apos;s export with dates.</source>
        <translation>--shipped には日付のあるトラッカーのエクスポートが必要です。</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more. --json has them all.</source>
        <translation>
            <numerusform>ほか %Ln 件。すべては --json で得られます。</numerusform>
        </translation>
    </message>
    <message>
        <source>--all judges each data set as it was saved, and does not go with --%1.</source>
        <translation>--all は各データセットを保存時のまま判定するため、--%1 とは併用できません。</translation>
    </message>
    <message>
        <source>Judge each data set of a project. A gate then needs every one to go.</source>
        <translation>プロジェクトの各データセットを判定します。--gate では、すべてがリリース可である必要があります。</translation>
    </message>
    <message>
        <source>The day on which the release was shipped, to see what has escaped.</source>
        <translation>出荷した日。流出したバグを確認できます。</translation>
    </message>
    <message>
        <source>What if the bugs with these keys were deferred.</source>
        <translation>これらのキーのバグを先送りすると仮定します。</translation>
    </message>
    <message>
        <source>Standard output cannot be written: %1.</source>
        <translation>標準出力に書き込めません: %1。</translation>
    </message>
    <message>
        <source>Range exceeded</source>
        <translation>範囲超過</translation>
    </message>
    <message>
        <source>Held out, in %1</source>
        <translation>除外して評価 (%1)</translation>
    </message>
    <message>
        <source>At the end of the data, with %1% confidence bounds and a mission of %2:</source>
        <translation>データの終了時点での値 (%1% 信頼限界、運用時間 %2):</translation>
    </message>
    <message>
        <source>Add intervals for the parameters, the faults left, the intensity, the MTBF and the reliability.</source>
        <translation>パラメータ、残存フォールト数、故障強度、MTBF、信頼度の区間を加えます。</translation>
    </message>
    <message>
        <source>Test whether each model fits the data.</source>
        <translation>各モデルがデータに適合するかを検定します。</translation>
    </message>
    <message>
        <source>The mission length of the reliability. Default: about one period.</source>
        <translation>信頼度の運用時間。既定: 約 1 期間。</translation>
    </message>
    <message>
        <source>--start-date takes YYYY-MM-DD; not “%1”.</source>
        <translation>--start-date には YYYY-MM-DD を指定します。「%1」は使えません。</translation>
    </message>
    <message>
        <source>For numbered days, weeks or months: the day on which the first begins.</source>
        <translation>番号付きの日・週・月について、最初の期間が始まる日。</translation>
    </message>
    <message>
        <source>The release time or date of the what-if. Default: the project&apos;s own, or as in the window.</source>
        <translation>仮定するリリースの時刻または日付。既定: プロジェクトの設定、なければウィンドウと同じ。</translation>
    </message>
    <message>
        <source>%1 has another team without a data set than the project before it, and a project holds only one.</source>
        <translation>%1 には、前のプロジェクトとは異なる、データセットに属さないチームがあります。プロジェクトが持てるのは 1 つだけです。</translation>
    </message>
</context>
<context>
    <name>CriteriaWording</name>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <comment>in …</comment>
        <translation>
            <numerusform>%Ln 日</numerusform>
        </translation>
    </message>
    <message>
        <source>No open bugs</source>
        <translation>未解決バグなし</translation>
    </message>
    <message numerus="yes">
        <source>At most %Ln open bug(s)</source>
        <translation>
            <numerusform>未解決バグ %Ln 件以下</numerusform>
        </translation>
    </message>
    <message>
        <source>No new bugs in %1</source>
        <translation>%1間の新規バグなし</translation>
    </message>
    <message numerus="yes">
        <source>At most %Ln new bug(s) in %1</source>
        <translation>
            <numerusform>%1間の新規バグ %Ln 件以下</numerusform>
        </translation>
    </message>
    <message>
        <source>At least %1 of the planned tests run</source>
        <translation>予定テストの %1 以上を実施</translation>
    </message>
    <message>
        <source>At least %1 of the planned tests passed</source>
        <translation>予定テストの %1 以上が合格</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Open bugs</source>
        <translation>未解決バグ</translation>
    </message>
    <message>
        <source>New bugs</source>
        <translation>新規バグ</translation>
    </message>
    <message>
        <source>Tests run</source>
        <translation>実施したテスト</translation>
    </message>
    <message>
        <source>Tests passed</source>
        <translation>合格したテスト</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>（なし）</translation>
    </message>
    <message>
        <source>The data are from today</source>
        <translation>データが本日のもの</translation>
    </message>
    <message numerus="yes">
        <source>The data are at most %Ln day(s) old</source>
        <translation>
            <numerusform>データが %Ln 日以内のもの</numerusform>
        </translation>
    </message>
    <message>
        <source>also from earlier releases</source>
        <translation>以前のリリースを含む</translation>
    </message>
    <message>
        <source>only of this release</source>
        <translation>このリリースのみ</translation>
    </message>
    <message>
        <source>Age of the data, in days</source>
        <translation>データの古さ（日）</translation>
    </message>
    <message>
        <source>A sign-off</source>
        <translation>承認</translation>
    </message>
    <message>
        <source>the export is judged although records are missing</source>
        <translation>記録が欠けていてもエクスポートを判定する</translation>
    </message>
    <message>
        <source>the export is complete despite its round number of rows</source>
        <translation>行数は切りのよい数だが、エクスポートは完全である</translation>
    </message>
    <message>
        <source>what is filtered or left out does not count</source>
        <translation>絞り込みや除外で外したものは数えない</translation>
    </message>
    <message>
        <source>a criterion may name a value that no record has</source>
        <translation>どの記録にもない値を基準に指定してよい</translation>
    </message>
    <message>
        <source>open</source>
        <comment>a status</comment>
        <translation>限界なし</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>クローズ</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>棄却</translation>
    </message>
    <message>
        <source>a bug</source>
        <translation>バグ</translation>
    </message>
    <message>
        <source>something else</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>a later release</source>
        <translation>後のリリース</translation>
    </message>
    <message>
        <source>new</source>
        <translation>新しい</translation>
    </message>
    <message>
        <source>old</source>
        <translation>古い</translation>
    </message>
</context>
<context>
    <name>DataCharts</name>
    <message>
        <source>The chart appears once the table holds valid data</source>
        <translation>表から系列が得られると表示されます</translation>
    </message>
    <message>
        <source>The running total of failures.</source>
        <translation>故障の累積数。</translation>
    </message>
    <message>
        <source>How fast failures came, grouped where the data are dense.</source>
        <translation>故障が起きた速さ。データが密な所はまとめています。</translation>
    </message>
    <message>
        <source>The Laplace test, as it stood at each time. Below the shade, failures are slowing; above it, they are speeding up.</source>
        <translation>各時点でのラプラス検定。網掛けより下なら故障は減速、上なら加速しています。</translation>
    </message>
    <message>
        <source>The mean of all the data up to each time. With growth, failures per unit of time fall, and gaps between them rise.</source>
        <translation>各時点までの全データの平均。成長があれば、単位時間あたりの故障は減り、間隔は延びます。</translation>
    </message>
    <message>
        <source>Running mean gap, %1</source>
        <translation>累積平均間隔（%1）</translation>
    </message>
    <message>
        <source>Running mean %1</source>
        <translation>累積平均（%1）</translation>
    </message>
    <message>
        <source>Failures so far</source>
        <translation>累積故障数</translation>
    </message>
    <message>
        <source>Failures %1</source>
        <translation>%1の故障数</translation>
    </message>
    <message>
        <source>Laplace trend</source>
        <translation>ラプラス傾向</translation>
    </message>
    <message>
        <source>Bugs so far</source>
        <translation>累積バグ数</translation>
    </message>
    <message>
        <source>Bugs %1</source>
        <translation>バグ数（%1）</translation>
    </message>
</context>
<context>
    <name>DataNotice</name>
    <message>
        <source>Show the Data</source>
        <translation>データを表示</translation>
    </message>
    <message numerus="yes">
        <source>The table has %n invalid cell(s).</source>
        <translation>
            <numerusform>表に無効なセルが %n 個あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave Out Stray Dates</source>
        <translation>外れた日付を除外</translation>
    </message>
</context>
<context>
    <name>DataSections</name>
    <message>
        <source>The data</source>
        <translation>データ</translation>
    </message>
</context>
<context>
    <name>DataWording</name>
    <message>
        <source>%1 failures of %2 records</source>
        <translation>記録 %2 件中、故障 %1 件</translation>
    </message>
    <message numerus="yes">
        <source>%Ln failure time(s)</source>
        <translation>
            <numerusform>故障時刻 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln period(s)</source>
        <translation>
            <numerusform>%Ln 期間</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of “%2”</source>
        <translation>「%2」の %1</translation>
    </message>
    <message>
        <source>by “%1”</source>
        <translation>「%1」による</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>by the second</source>
        <translation>秒ごと</translation>
    </message>
    <message>
        <source>by the minute</source>
        <translation>分ごと</translation>
    </message>
    <message>
        <source>hourly</source>
        <translation>時間ごと</translation>
    </message>
    <message>
        <source>daily</source>
        <translation>日ごと</translation>
    </message>
    <message>
        <source>weekly</source>
        <translation>週ごと</translation>
    </message>
    <message>
        <source>monthly</source>
        <translation>月ごと</translation>
    </message>
    <message>
        <source>at their exact times</source>
        <translation>正確な時刻で</translation>
    </message>
    <message>
        <source>%1 failures from %2 to %3</source>
        <translation>%2 から %3 までに故障 %1 件</translation>
    </message>
    <message>
        <source>%1 failures in %2</source>
        <translation>%2で故障 %1 件</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 working days a week, and %n holiday(s)</source>
        <translation>
            <numerusform>週 %1 日稼働、休日 %n 日</numerusform>
        </translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>The time of each failure</source>
        <translation>各故障の時刻</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>観測値</translation>
    </message>
    <message>
        <source>Quiet time</source>
        <translation>無故障の時間</translation>
    </message>
    <message>
        <source>%1 after the last failure</source>
        <translation>最後の故障の後 %1</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>傾向</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>読み方</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>カレンダー</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>出典</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>除外: %1。</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>%1 (Laplace factor of the whole series: %2)</source>
        <translation>%1（系列全体のラプラス係数: %2）</translation>
    </message>
    <message>
        <source>%1 bugs of %2 records</source>
        <translation>%2 件のレコード中 %1 件のバグ</translation>
    </message>
    <message>
        <source>%1 bugs from %2 to %3</source>
        <translation>%2 から %3 までに %1 件のバグ</translation>
    </message>
    <message numerus="yes">
        <source>Counts in %Ln period(s)</source>
        <translation>
            <numerusform>%Ln 期間の件数</numerusform>
        </translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>トラッカー</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>クエリ</translation>
    </message>
    <message>
        <source>%1 now, after slowing earlier (Laplace factor of the whole series: %2)</source>
        <translation>%1（以前は減少。系列全体のラプラス係数: %2）</translation>
    </message>
</context>
<context>
    <name>DateTrailChart</name>
    <message>
        <source>The likely date, as forecast at each refresh</source>
        <translation>更新ごとに予測した見込み日</translation>
    </message>
    <message>
        <source>Set criteria or a target to follow their likely date from week to week.</source>
        <translation>基準か目標を設定すると、見込み日を週ごとに追えます。</translation>
    </message>
    <message>
        <source>After two refreshes that each give a likely date, this chart shows how it moves.</source>
        <translation>見込み日のある更新が 2 回あれば、その動きを表示します。</translation>
    </message>
    <message>
        <source>The day of the refresh</source>
        <translation>更新した日</translation>
    </message>
    <message>
        <source>Likely date</source>
        <translation>見込み日</translation>
    </message>
</context>
<context>
    <name>DemonstrationChart</name>
    <message>
        <source>Failures since the start</source>
        <translation>開始以降の故障数</translation>
    </message>
    <message>
        <source>%1 tested</source>
        <translation>試験時間（%1）</translation>
    </message>
    <message>
        <source>Reject line</source>
        <translation>不合格線</translation>
    </message>
    <message>
        <source>Accept line</source>
        <translation>合格線</translation>
    </message>
    <message>
        <source>The test</source>
        <translation>試験</translation>
    </message>
</context>
<context>
    <name>DemonstrationForm</name>
    <message>
        <source>What to show</source>
        <translation>実証する内容</translation>
    </message>
    <message>
        <source>Objective, failures %1</source>
        <translation>目標値（%1の故障数）</translation>
    </message>
    <message>
        <source>The failure intensity that the build must stay below.</source>
        <translation>ビルドが下回るべき故障強度。</translation>
    </message>
    <message>
        <source>The test</source>
        <translation>試験</translation>
    </message>
    <message>
        <source>Or failure-free time, %2</source>
        <translation>または無故障の長さ（%2）</translation>
    </message>
    <message>
        <source>For a test in which nothing failed: how long it has run. It is judged in place of the data.</source>
        <translation>故障のなかった試験の長さ。データの代わりにこれを判定します。</translation>
    </message>
    <message>
        <source>Risks</source>
        <translation>危険率</translation>
    </message>
    <message>
        <source>Supplier&apos;s risk</source>
        <translation>生産者危険</translation>
    </message>
    <message>
        <source>The chance to reject a build that just meets the objective.</source>
        <translation>目標値をちょうど満たすビルドを不合格とする確率。</translation>
    </message>
    <message>
        <source>Customer&apos;s risk</source>
        <translation>消費者危険</translation>
    </message>
    <message>
        <source>The chance to accept a build that fails as many times too often as the ratio says.</source>
        <translation>目標値の判別比倍の頻度で故障するビルドを合格とする確率。</translation>
    </message>
    <message>
        <source>Discrimination ratio</source>
        <translation>判別比</translation>
    </message>
    <message>
        <source>How many times the objective a build&apos;s intensity must be for the test to tell it from a good one. The nearer to 1, the longer the test.</source>
        <translation>故障強度が目標値の何倍なら良いビルドと区別できるか。1 に近いほど試験は長くなります。</translation>
    </message>
    <message>
        <source>Test of fixed length</source>
        <translation>定時試験</translation>
    </message>
    <message>
        <source>Failures allowed</source>
        <translation>許容故障数</translation>
    </message>
    <message>
        <source>The test is passed with at most this many.</source>
        <translation>この数以下なら試験は合格です。</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>確信度</translation>
    </message>
    <message>
        <source>The confidence with which a passed test shows that the objective is met.</source>
        <translation>合格したとき、この確信度で目標値の達成が示されます。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>When the build was frozen. Earlier failures do not count.</source>
        <translation>ビルドを凍結した時点。それ以前の故障は数えません。</translation>
    </message>
</context>
<context>
    <name>DemonstrationSections</name>
    <message>
        <source>Demonstration</source>
        <translation>実証試験</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>目標値</translation>
    </message>
    <message>
        <source>Supplier&apos;s risk</source>
        <translation>生産者危険</translation>
    </message>
    <message>
        <source>Customer&apos;s risk</source>
        <translation>消費者危険</translation>
    </message>
    <message>
        <source>Discrimination ratio</source>
        <translation>判別比</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Tested</source>
        <translation>試験時間</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Failures counted</source>
        <translation>数えた故障</translation>
    </message>
    <message>
        <source>Accepts from</source>
        <translation>合格となる時点</translation>
    </message>
    <message>
        <source>Still needed</source>
        <translation>残りの必要時間</translation>
    </message>
    <message>
        <source>Test of fixed length</source>
        <translation>定時試験</translation>
    </message>
    <message>
        <source>Failures allowed</source>
        <translation>許容故障数</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>確信度</translation>
    </message>
    <message>
        <source>Lines of the demonstration</source>
        <translation>実証試験の判定線</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>故障数</translation>
    </message>
    <message>
        <source>Rejects until</source>
        <translation>不合格となる期限</translation>
    </message>
</context>
<context>
    <name>DemonstrationWording</name>
    <message>
        <source>If nothing fails, a test accepts the objective of %1 after %2.</source>
        <translation>故障がなければ、目標値（%1）に対して %2で合格します。</translation>
    </message>
    <message>
        <source>Continue: %1 in %2 neither accepts nor rejects the objective of %3. It takes another %4 without a failure to accept.</source>
        <translation>継続: %2で%1では、目標値（%3）に対する合否は決まりません。合格には、あと %4の無故障が必要です。</translation>
    </message>
    <message>
        <source>Accept: with %1 in %2, the test has accepted the objective of %3.</source>
        <translation>合格: %2で%1となり、目標値（%3）に対して合格しました。</translation>
    </message>
    <message>
        <source>Reject: with %1 in %2, the test has shown that the objective of %3 is missed.</source>
        <translation>不合格: %2で%1となり、目標値（%3）を満たさないことが示されました。</translation>
    </message>
    <message>
        <source>What came later does not count: %1.</source>
        <translation>その後の分（%1）は数えません。</translation>
    </message>
    <message>
        <source>To test a corrected build, move the start to when it was frozen.</source>
        <translation>修正したビルドでは、開始時点を改めてください。</translation>
    </message>
    <message>
        <source>The time without a failure was typed in, and is judged in place of the data, which hold %1.</source>
        <translation>入力された無故障の時間を、データ（%1）の代わりに判定しています。</translation>
    </message>
    <message>
        <source>The start lies inside a period. All of that period&apos;s failures are counted.</source>
        <translation>開始時点が期間の途中にあります。その期間の故障はすべて数えます。</translation>
    </message>
    <message>
        <source>The reject line may have been crossed inside a period (ending %1), if its failures came early in it. Only their exact times can tell.</source>
        <translation>ある期間（終わり: %1）の故障が早い時点に起きていれば、期間の途中で不合格線を越えた可能性があります。確かめるには正確な故障時刻が必要です。</translation>
    </message>
    <message>
        <source>Since the test accepted, failures have come faster than the objective allows: %1 in %2. If the build has changed, move the start.</source>
        <translation>合格の後、目標値を上回る頻度で故障しています（%2で%1）。ビルドが変わったのなら、開始時点を動かしてください。</translation>
    </message>
    <message>
        <source>A build that just meets the objective is rejected with a chance of about %1%, and one that fails %2 times as often is accepted with a chance of about %3%. The test assumes a frozen build, used as it will be in the field.</source>
        <translation>目標値をちょうど満たすビルドは約 %1% の確率で不合格となり、その %2 倍の頻度で故障するビルドは約 %3% の確率で合格します。この試験は、凍結したビルドを実運用と同じように使うことを前提とします。</translation>
    </message>
    <message>
        <source>A test of fixed length that allows %1 needs %2 to show the objective of %3 with %4% confidence.</source>
        <translation>定時試験（許容: %1）で目標値（%3）を確信度 %4% で示すには、%2が必要です。</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>The first line that the failures cross decides.</source>
        <translation>最初に越えた線で判定が決まります。</translation>
    </message>
    <message>
        <source>Failures counted</source>
        <translation>数えた故障</translation>
    </message>
    <message>
        <source>From the start to the decision, or else to today.</source>
        <translation>開始から判定まで。未判定なら本日まで。</translation>
    </message>
    <message>
        <source>Still needed</source>
        <translation>残りの必要時間</translation>
    </message>
    <message>
        <source>The further time without a failure after which the test accepts.</source>
        <translation>合格までにさらに必要な無故障の時間。</translation>
    </message>
    <message>
        <source>no line crossed yet</source>
        <translation>まだ線を越えていません</translation>
    </message>
    <message>
        <source>in %1 of testing</source>
        <translation>試験時間 %1</translation>
    </message>
    <message>
        <source>without a failure, until %1</source>
        <translation>無故障で %1まで</translation>
    </message>
    <message>
        <source>Test of fixed length</source>
        <translation>定時試験</translation>
    </message>
    <message>
        <source>allowing %1, at %2% confidence</source>
        <translation>許容: %1、確信度 %2%</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>目標値</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Supplier&apos;s risk</source>
        <translation>生産者危険</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Customer&apos;s risk</source>
        <translation>消費者危険</translation>
    </message>
    <message>
        <source>Discrimination ratio</source>
        <translation>判別比</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>継続</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>under %1 %2</source>
        <comment>an objective: under 2 per week</comment>
        <translation>%2 %1 件未満</translation>
    </message>
    <message>
        <source>no failure</source>
        <translation>故障 0 件</translation>
    </message>
    <message>
        <source>%1 failure</source>
        <translation>故障 %1 件</translation>
    </message>
    <message>
        <source>%1 failures</source>
        <translation>故障 %1 件</translation>
    </message>
    <message>
        <source>%1 from the start</source>
        <translation>開始から %1</translation>
    </message>
</context>
<context>
    <name>EditorColumns</name>
    <message>
        <source>Counted</source>
        <translation>集計</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>no: by hand</source>
        <translation>除外: 手動</translation>
    </message>
    <message>
        <source>no: pull request</source>
        <translation>除外: プルリクエスト</translation>
    </message>
    <message>
        <source>no: not a defect</source>
        <translation>除外: 欠陥でない</translation>
    </message>
    <message>
        <source>no: enhancement</source>
        <translation>除外: 機能要望</translation>
    </message>
    <message>
        <source>no: rejected</source>
        <translation>除外: 却下</translation>
    </message>
    <message>
        <source>no: low level</source>
        <translation>除外: 低レベル</translation>
    </message>
    <message>
        <source>no: filtered</source>
        <translation>除外: フィルター</translation>
    </message>
    <message>
        <source>no: undated</source>
        <translation>除外: 日付なし</translation>
    </message>
    <message>
        <source>no: too early</source>
        <translation>除外: 開始前</translation>
    </message>
    <message>
        <source>no: too late</source>
        <translation>除外: 終了後</translation>
    </message>
    <message>
        <source>no: repeat</source>
        <translation>除外: 繰り返し</translation>
    </message>
    <message>
        <source>Period end</source>
        <translation>期間の終わり</translation>
    </message>
    <message>
        <source>Failure time</source>
        <translation>故障時刻</translation>
    </message>
    <message>
        <source>Period length</source>
        <translation>期間の長さ</translation>
    </message>
    <message>
        <source>Time since last</source>
        <translation>前回からの時間</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>故障数</translation>
    </message>
    <message>
        <source>Running total</source>
        <translation>累積数</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>列 %1</translation>
    </message>
    <message>
        <source>Worked out from the other columns</source>
        <translation>ほかの列から計算されます</translation>
    </message>
    <message>
        <source>A number of tests, in each period or so far</source>
        <translation>期間ごと、または累積のテスト数</translation>
    </message>
    <message>
        <source>Not used as an activity until every period has a number</source>
        <translation>すべての期間に数値が入るまで、活動としては使われません</translation>
    </message>
    <message>
        <source>The effort spent in each period</source>
        <translation>各期間に費やした工数</translation>
    </message>
    <message>
        <source>The effort spent so far</source>
        <translation>これまでに費やした工数</translation>
    </message>
    <message>
        <source>The faults fixed in each period</source>
        <translation>各期間に修正した欠陥</translation>
    </message>
    <message>
        <source>The faults fixed so far</source>
        <translation>これまでに修正した欠陥</translation>
    </message>
    <message>
        <source>With a number for each period, this is an activity for the covariate models</source>
        <translation>すべての期間に数値があれば、共変量モデルの活動になります</translation>
    </message>
    <message>
        <source>no: other release</source>
        <translation>除外: 別のリリース</translation>
    </message>
</context>
<context>
    <name>FitCharts</name>
    <message>
        <source>Failure times have no periods</source>
        <translation>故障時刻には期間がありません</translation>
    </message>
    <message>
        <source>Needs a total, and this fit gives none</source>
        <translation>総数が必要ですが、この当てはめでは得られません</translation>
    </message>
    <message>
        <source>Not part of this model</source>
        <translation>このモデルにはありません</translation>
    </message>
    <message>
        <source>change</source>
        <translation>変化点</translation>
    </message>
    <message>
        <source>peak</source>
        <translation>ピーク</translation>
    </message>
    <message>
        <source>m(t) as %1 varies</source>
        <translation>%1 を変えたときの m(t)</translation>
    </message>
    <message>
        <source>This parameter is held</source>
        <translation>固定されています</translation>
    </message>
    <message>
        <source>Its interval is open at both ends</source>
        <translation>区間は両端とも開いています</translation>
    </message>
    <message>
        <source>%1; own scale</source>
        <translation>%1 (個別の目盛)</translation>
    </message>
    <message>
        <source>Residuals; own scale</source>
        <translation>残差 (個別の目盛)</translation>
    </message>
</context>
<context>
    <name>FitColumns</name>
    <message>
        <source>Total</source>
        <translation>総数</translation>
    </message>
    <message>
        <source>Faults in all, found or not.</source>
        <translation>発見済みかどうかを問わない欠陥の総数。</translation>
    </message>
    <message>
        <source>Left now</source>
        <translation>現在の残り</translation>
    </message>
    <message>
        <source>Faults still hidden at the end of the data.</source>
        <translation>データの終わりでまだ潜んでいる欠陥。</translation>
    </message>
    <message>
        <source>%1% range</source>
        <translation>%1% 範囲</translation>
    </message>
    <message>
        <source>The interval for the faults left, if this model is the true one. Real uncertainty is wider.</source>
        <translation>このモデルが正しい場合の残存欠陥数の区間。実際の不確かさはもっと大きくなります。</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重み</translation>
    </message>
    <message>
        <source>ln L</source>
        <translation>ln L</translation>
    </message>
    <message>
        <source>Log-likelihood: how probable the model makes the data. Higher is better.</source>
        <translation>対数尤度。モデルのもとでのデータの起こりやすさです。高いほど良好です。</translation>
    </message>
    <message>
        <source>Left at release</source>
        <translation>リリース時の残り</translation>
    </message>
    <message>
        <source>Faults still hidden at the release time.</source>
        <translation>リリース時にまだ潜んでいる欠陥。</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>故障強度</translation>
    </message>
    <message>
        <source>Failures %1 at the release time.</source>
        <translation>リリース時の%1の故障数。</translation>
    </message>
    <message>
        <source>MTBF</source>
        <translation>MTBF</translation>
    </message>
    <message>
        <source>Mean time between failures at the release time, in %1.</source>
        <translation>リリース時の平均故障間隔（%1）。</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>信頼度</translation>
    </message>
    <message>
        <source>The chance of no failure during a mission that starts at the release time.</source>
        <translation>リリース時に始まる運用で故障が起きない確率。</translation>
    </message>
    <message>
        <source>already</source>
        <translation>達成済み</translation>
    </message>
    <message>
        <source>in %1 (%2)</source>
        <translation>%1後（%2）</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>%1時点</translation>
    </message>
    <message>
        <source>“Out of reach” means never, or only after %1 times the testing so far.</source>
        <translation>「到達不能」とは、到達しないか、これまでのテスト期間の %1 倍より先になることです。</translation>
    </message>
    <message>
        <source>Failures in the next %1</source>
        <translation>今後 %1の故障数</translation>
    </message>
    <message>
        <source>The failures that are expected if testing goes on as before.</source>
        <translation>これまでどおりテストを続けた場合の見込み。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more failure(s)</source>
        <translation>
            <numerusform>あと %Ln 件の故障</numerusform>
        </translation>
    </message>
    <message>
        <source>When that many more are expected. %1</source>
        <translation>あとその件数が見込まれる時期。%1</translation>
    </message>
    <message>
        <source>never: fewer are left</source>
        <translation>なし: 残りが足りません</translation>
    </message>
    <message>
        <source>out of reach</source>
        <translation>到達不能</translation>
    </message>
    <message>
        <source>Target met</source>
        <translation>目標達成</translation>
    </message>
    <message>
        <source>When the target is met, and stays met. %1</source>
        <translation>目標を達成し、その後も保つ時期。%1</translation>
    </message>
    <message>
        <source>needs a total</source>
        <translation>総数が必要</translation>
    </message>
    <message>
        <source>Widened</source>
        <translation>拡大後</translation>
    </message>
    <message>
        <source>That range, widened by the root of the dispersion where failures come in bursts. It does not make up for a curve of the wrong shape.</source>
        <translation>故障が集中して起こる場合に、その範囲を分散比の平方根で広げたもの。曲線の形の誤りは補えません。</translation>
    </message>
    <message>
        <source>Fit p</source>
        <translation>p 値</translation>
    </message>
    <message>
        <source>The test of fit: how often data that come from this model stray as far from its curve as these do. Below 0.05 the model is rejected.</source>
        <translation>適合度検定：このモデルから生じたデータが、今回と同程度以上に曲線から外れる頻度。0.05 未満ならモデルは棄却されます。</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>分散比</translation>
    </message>
    <message>
        <source>How much the counts scatter about the curve, as a multiple of what chance would give.</source>
        <translation>件数が曲線の周りでばらつく大きさ。偶然によるばらつきの何倍かで示します。</translation>
    </message>
    <message>
        <source>Akaike weight: this model&apos;s share of the evidence among those compared. A fit that does not bound its total gets none, and nor does a copy of another model&apos;s curve.</source>
        <translation>赤池の重み。比較したモデルの中でこのモデルが占める証拠の割合です。総数が定まらない当てはめと、他のモデルと同じ曲線には付きません。</translation>
    </message>
    <message>
        <source>copy</source>
        <comment>of another model</comment>
        <translation>重複</translation>
    </message>
    <message>
        <source>† This curve was drawn through the data, so its measures flatter it. Only the backtest can rank it.</source>
        <translation>† この曲線はデータに沿って引かれているため、指標は実力以上に良く出ます。順位を付けられるのは過去検証だけです。</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>パラメータ</translation>
    </message>
    <message>
        <source>The fitted parameters. The column sorts by how many were estimated.</source>
        <translation>当てはめたパラメータ。この列は推定したパラメータの数で並べ替えます。</translation>
    </message>
    <message>
        <source>The bounds are at %1% confidence if the model is true, and either one alone is at %2%.</source>
        <translation>モデルが正しければ、限界の信頼水準は %1%、片側だけなら %2% です。</translation>
    </message>
    <message>
        <source>Intensity bounds</source>
        <translation>故障強度の限界</translation>
    </message>
    <message>
        <source>MTBF bounds</source>
        <translation>MTBF の限界</translation>
    </message>
    <message>
        <source>MTBF, widened</source>
        <translation>MTBF、拡大後</translation>
    </message>
    <message>
        <source>The bounds on the MTBF, widened by the root of the dispersion where failures come in bursts.</source>
        <translation>故障が集中して起きる場合に、分散比の平方根で拡大した MTBF の限界。</translation>
    </message>
    <message>
        <source>Reliability bounds</source>
        <translation>信頼度の限界</translation>
    </message>
</context>
<context>
    <name>FitWording</name>
    <message>
        <source>Rejected, %1</source>
        <translation>棄却、%1</translation>
    </message>
    <message>
        <source>Fits, %1</source>
        <translation>適合、%1</translation>
    </message>
    <message>
        <source>Test of fit: %1.</source>
        <translation>適合度検定：%1。</translation>
    </message>
    <message>
        <source>The dispersion is %1; chance alone gives about 1.</source>
        <translation>分散比は %1 です。偶然だけなら約 1 になります。</translation>
    </message>
    <message>
        <source>The Cramér-von Mises statistic of MIL-HDBK-189 is %1.</source>
        <translation>MIL-HDBK-189 の Cramér-von Mises 統計量は %1 です。</translation>
    </message>
    <message>
        <source>%1 faults left of %2.</source>
        <translation>総数 %2 のうち残り %1 件。</translation>
    </message>
    <message>
        <source>Range: %1.</source>
        <translation>範囲: %1。</translation>
    </message>
    <message>
        <source>If this model is true: %1.</source>
        <translation>このモデルが正しければ %1。</translation>
    </message>
    <message>
        <source>Widened by the dispersion: %1.</source>
        <translation>分散比で広げると %1。</translation>
    </message>
    <message>
        <source>The test of fit rejects every model that was tested, so do not rely on their totals or ranges.</source>
        <translation>適合度検定で、検定したすべてのモデルが棄却されました。総数や範囲は信頼できません。</translation>
    </message>
    <message>
        <source>The test of fit rejects %1 of the %2 models tested.</source>
        <translation>適合度検定で、検定した %2 モデルのうち %1 モデルが棄却されました。</translation>
    </message>
    <message>
        <source>Phase, as found</source>
        <translation>フェーズ（検出）</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>フェーズ</translation>
    </message>
    <message>
        <source>From</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>To</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>First rate</source>
        <translation>初期の率</translation>
    </message>
    <message>
        <source>no growth</source>
        <translation>成長なし</translation>
    </message>
    <message>
        <source>Also known as: %1.</source>
        <translation>別名：%1。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1〜%2</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 以上</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>上限なし</translation>
    </message>
    <message>
        <source>This model has no test of fit, so judge it by the backtest.</source>
        <translation>このモデルには適合度検定がないため、過去検証で判断してください。</translation>
    </message>
    <message>
        <source>On these data its curve is that of %1, so it gets no weight of its own.</source>
        <translation>このデータでは曲線が %1 と同じになるため、独自の重みは付きません。</translation>
    </message>
    <message>
        <source>Faults left today: %1 by these models</source>
        <translation>現在の残存フォールト数: これらのモデルでは %1</translation>
    </message>
    <message>
        <source>Faults left today: %1 by the models that pass</source>
        <translation>現在の残存フォールト数: 検定に通ったモデルでは %1</translation>
    </message>
    <message>
        <source>%1. The Overview gives no figure: a model assumes that failures die away, and the data do not yet show it.</source>
        <translation>%1。概要には数値がありません。モデルは故障が収束すると仮定しますが、データはまだそれを示していません。</translation>
    </message>
    <message>
        <source>%1, and %2 (%3 to %4) by the forecast behind the Overview.</source>
        <translation>%1、概要の予測では %2 (%3～%4)。</translation>
    </message>
    <message>
        <source>A model extends its own curve, while that forecast goes by how real tests went on.</source>
        <translation>モデルは自身の曲線を前提とし、概要は実際のテストの推移に基づきます。</translation>
    </message>
    <message>
        <source>That forecast uses %1 alone, with a range that allows for the model being wrong.</source>
        <translation>概要は %1 だけに基づき、それが外れる可能性も見込みます。</translation>
    </message>
    <message>
        <source>These data are too few for any model that has a test of fit.</source>
        <translation>適合度検定のあるどのモデルにも、データが足りません。</translation>
    </message>
    <message>
        <source>No model passes the test of fit on these data. Mark the code drops or fit only the later data, and meanwhile go by the recommended forecast, which assumes no curve.</source>
        <translation>このデータで適合度検定に通るモデルはありません。コード投入を指定するか、後半のデータだけを当てはめてください。それまでは曲線を仮定しない推奨予測を使ってください。</translation>
    </message>
</context>
<context>
    <name>ForecastCharts</name>
    <message>
        <source>Failures found, and the forecast with its 90% range</source>
        <translation>発見した故障と、予測およびその 90% 範囲</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>結果はまだありません</translation>
    </message>
    <message>
        <source>None of these models gave one</source>
        <translation>どのモデルからも得られませんでした</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ミリ秒</translation>
    </message>
    <message>
        <source>failures</source>
        <translation>故障数</translation>
    </message>
    <message>
        <source>What each model, fitted up to the cut-off, expected the count to be today. The grey line is what it is.</source>
        <translation>打ち切り時点まで当てはめた各モデルが見込んだ現在の件数。灰色の線が実際の値です。</translation>
    </message>
    <message>
        <source>The faults in all, as estimated at each cut-off. An estimate that keeps rising has not settled.</source>
        <translation>各打ち切り時点で推定した欠陥の総数。上がり続ける推定はまだ落ち着いていません。</translation>
    </message>
    <message>
        <source>When the Overview&apos;s target would be met, as predicted at each cut-off. A rising line is a slipping date.</source>
        <translation>概要ページの目標を達成する時期の、各打ち切り時点での予測。線が上がるのは日程の遅れです。</translation>
    </message>
    <message>
        <source>The error of each forecast, by the failures that the model had seen.</source>
        <translation>各予測の誤差を、モデルが見た故障数に対して示します。</translation>
    </message>
    <message>
        <source>Each model&apos;s mean error, by the computing time of its backtest.</source>
        <translation>各モデルの平均誤差を、検証の計算時間に対して示します。</translation>
    </message>
    <message>
        <source>An unbiased model follows the diagonal. Above it, a model expected too many failures; below it, too few.</source>
        <translation>偏りのないモデルは対角線に沿います。上なら故障を多く、下なら少なく見込みすぎです。</translation>
    </message>
    <message>
        <source>Today&apos;s count, as forecast at each cut-off</source>
        <translation>各時点で予測した現在の件数</translation>
    </message>
    <message>
        <source>Estimated total, by cut-off</source>
        <translation>各時点の推定総数</translation>
    </message>
    <message>
        <source>Predicted target date, by cut-off</source>
        <translation>各時点で予測した達成日</translation>
    </message>
    <message>
        <source>Predicted target time, by cut-off</source>
        <translation>各時点で予測した達成時刻</translation>
    </message>
    <message>
        <source>Error, by failures seen</source>
        <translation>観測済み故障数と誤差</translation>
    </message>
    <message>
        <source>Error, by computing time</source>
        <translation>計算時間と誤差</translation>
    </message>
    <message>
        <source>u-plot</source>
        <translation>u プロット</translation>
    </message>
</context>
<context>
    <name>Glossary</name>
    <message>
        <source>%1, in a backtest</source>
        <translation>%1（過去検証）</translation>
    </message>
    <message>
        <source>Status “%1”</source>
        <translation>状態「%1」</translation>
    </message>
    <message>
        <source>Activity, covariate</source>
        <translation>活動、共変量</translation>
    </message>
    <message>
        <source>A column of the testing done in each period, such as test hours or reviews. The activity models measure what each one finds.</source>
        <translation>テスト時間やレビュー数など、各期間に行ったテスト作業の列。活動モデルはそれぞれの効果を測ります。</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>過去検証</translation>
    </message>
    <message>
        <source>Fitting a model to the earlier data only, and checking its forecast against what came later.</source>
        <translation>過去のデータだけにモデルを当てはめ、その予測をその後の実績と比べること。</translation>
    </message>
    <message>
        <source>Break-even gain</source>
        <translation>損益分岐の増分</translation>
    </message>
    <message>
        <source>The least share of extra faults that a tool must find to pay for itself.</source>
        <translation>ツールの元を取るために、追加で見つける必要のある欠陥の最小の割合。</translation>
    </message>
    <message>
        <source>Change point</source>
        <translation>変化点</translation>
    </message>
    <message>
        <source>The time at which faults began to be found faster or slower, as after a new tool.</source>
        <translation>新しいツールの導入後など、欠陥の見つかる速さが変わった時点。</translation>
    </message>
    <message>
        <source>Escaped fault</source>
        <translation>流出欠陥</translation>
    </message>
    <message>
        <source>One that is still in the product at the release.</source>
        <translation>リリース時に製品に残っている欠陥。</translation>
    </message>
    <message>
        <source>Failure and fault</source>
        <translation>故障と欠陥</translation>
    </message>
    <message>
        <source>A fault is a flaw in the product, and a failure is the event that shows it. The models count one failure for each fault.</source>
        <translation>欠陥は製品の不備、故障はそれが表に出た事象です。モデルは欠陥 1 件につき故障 1 件と数えます。</translation>
    </message>
    <message>
        <source>Growth model</source>
        <translation>成長モデル</translation>
    </message>
    <message>
        <source>A curve for the running total of failures, which flattens as fewer faults are left to find.</source>
        <translation>累積故障数を表す曲線。残りの欠陥が減るにつれて平らになります。</translation>
    </message>
    <message>
        <source>Interval and range</source>
        <translation>区間と範囲</translation>
    </message>
    <message>
        <source>An interval tells how far the data leave a figure open if its model is true. The range of a forecast also allows for the model being off.</source>
        <translation>区間は、モデルが正しい場合にデータから値がどこまで絞れるかを示します。予測の範囲は、モデル自体のずれも見込みます。</translation>
    </message>
    <message>
        <source>Laplace factor</source>
        <translation>ラプラス係数</translation>
    </message>
    <message>
        <source>A test of the trend. Below −1.96 failures are slowing; above 1.96 they are speeding up.</source>
        <translation>傾向の検定。−1.96 未満なら故障は減速、1.96 を超えれば加速しています。</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>最小二乗法</translation>
    </message>
    <message>
        <source>A way to fit that keeps the curve close to the running total.</source>
        <translation>曲線を累積数に近づける当てはめの方法。</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>製品寿命</translation>
    </message>
    <message>
        <source>The time, counted from the start of testing, after which failures no longer matter.</source>
        <translation>テスト開始から数えて、故障が問題にならなくなるまでの時間。</translation>
    </message>
    <message>
        <source>Maximum likelihood</source>
        <translation>最尤法</translation>
    </message>
    <message>
        <source>A way to fit that makes the failures seen as probable as they can be. It is the usual choice.</source>
        <translation>観測された故障が最も起こりやすくなるようにする当てはめの方法。通常はこちらを選びます。</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>運用時間</translation>
    </message>
    <message>
        <source>The stretch of use that should pass without a failure.</source>
        <translation>故障なく過ぎてほしい使用期間。</translation>
    </message>
    <message>
        <source>Recommended forecast</source>
        <translation>推奨予測</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>シナリオ</translation>
    </message>
    <message>
        <source>A named set of costs and targets, under which a release or a team is planned.</source>
        <translation>リリースやチームを計画するための、名前の付いた費用と目標の組。</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>What must hold before a release, such as fewer than two failures a week.</source>
        <translation>週あたり故障 2 件未満など、リリース前に満たすべき条件。</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重み</translation>
    </message>
    <message>
        <source>A model&apos;s share of the evidence among the ticked ones, by its AIC.</source>
        <translation>選択したモデルの中で、AIC に基づいてそのモデルが占める証拠の割合。</translation>
    </message>
    <message>
        <source>Within the noise</source>
        <translation>誤差の範囲内</translation>
    </message>
    <message>
        <source>So close in cost that the simulation cannot tell which team is cheaper.</source>
        <translation>費用が近すぎて、どちらのチームが安いかをシミュレーションでは判別できないこと。</translation>
    </message>
    <message>
        <source>How tests, releases and products that looked like this one went on, as learned from real histories.</source>
        <translation>似たテスト、リリース、製品がその後どうなったかを、実際の履歴から学習したものです。</translation>
    </message>
    <message>
        <source>Code drop, phase</source>
        <translation>コード投入、フェーズ</translation>
    </message>
    <message>
        <source>New code brings new faults. The model Phases starts a fresh curve at each drop.</source>
        <translation>新しいコードは新しい欠陥を持ち込みます。フェーズモデルは投入のたびに新しい曲線を始めます。</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>分散比</translation>
    </message>
    <message>
        <source>How much more the counts scatter than a model allows. Above 1, its intervals are too narrow.</source>
        <translation>件数がモデルの想定よりどれだけ大きくばらつくか。1 を超えると区間は狭すぎます。</translation>
    </message>
    <message>
        <source>Likely date</source>
        <translation>見込み日</translation>
    </message>
    <message>
        <source>The first day on which the criteria and the targets are as likely as not to be met.</source>
        <translation>基準と目標を五分五分の確率で満たす最初の日。</translation>
    </message>
    <message>
        <source>Test of fit</source>
        <translation>適合度検定</translation>
    </message>
    <message>
        <source>Whether a model could have given the data. One that is rejected does not describe them.</source>
        <translation>モデルからこのデータが生じうるかどうか。棄却されたモデルはデータを説明できていません。</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>実証試験</translation>
    </message>
    <message>
        <source>A test of a frozen build against an objective, which ends in accept or reject. It fits no model, and needs no failure.</source>
        <translation>凍結したビルドを目標値に照らし、合否を決める試験。モデルは当てはめず、故障がなくても行えます。</translation>
    </message>
</context>
<context>
    <name>GlossaryDialog</name>
    <message>
        <source>Glossary</source>
        <translation>用語集</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>No term matches.</source>
        <translation>該当する用語はありません。</translation>
    </message>
</context>
<context>
    <name>MeaningsForm</name>
    <message>
        <source>your answer</source>
        <translation>あなたの回答</translation>
    </message>
    <message>
        <source>the tracker</source>
        <translation>トラッカー</translation>
    </message>
    <message>
        <source>a known word</source>
        <translation>既知の語</translation>
    </message>
    <message>
        <source>a guess, by dates</source>
        <translation>日付からの推測</translation>
    </message>
    <message>
        <source>a guess</source>
        <translation>推測</translation>
    </message>
</context>
<context>
    <name>MeetingSections</name>
    <message numerus="yes">
        <source>And %Ln more. The workbook has them all.</source>
        <translation>
            <numerusform>ほか %Ln 件。すべてはブックにあります。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more question(s) are open.</source>
        <translation>
            <numerusform>未回答の質問がほかに %Ln 件あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>These criteria are examples, and give no verdict.</source>
        <translation>これらの基準は例であり、判定には使われません。</translation>
    </message>
    <message>
        <source>Bugs that the example criteria count</source>
        <translation>例の基準が数えるバグ</translation>
    </message>
    <message>
        <source>Bugs that block</source>
        <translation>リリースを妨げるバグ</translation>
    </message>
    <message>
        <source>Planned for a later release, and so not counted: %1.</source>
        <translation>後のリリースで対応予定のため数えていません: %1。</translation>
    </message>
    <message>
        <source>Waivers</source>
        <translation>免除</translation>
    </message>
    <message>
        <source>What to keep in mind</source>
        <translation>留意点</translation>
    </message>
    <message numerus="yes">
        <source>The full report has %Ln more warning(s).</source>
        <translation>
            <numerusform>詳細な報告書には、警告がほかに %Ln 件あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Open bugs</source>
        <translation>未解決バグ</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>重大度</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>担当者</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>作成日</translation>
    </message>
    <message>
        <source>Why it counts</source>
        <translation>対象の理由</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>By</source>
        <translation>承認者</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>期限</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>全製品</translation>
    </message>
</context>
<context>
    <name>MeetingWording</name>
    <message>
        <source>Go</source>
        <translation>リリース可</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>待機</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>判定なし</translation>
    </message>
    <message>
        <source>Release %1</source>
        <translation>リリース %1</translation>
    </message>
    <message numerus="yes">
        <source>Go, with %Ln bug(s) waived</source>
        <translation>
            <numerusform>リリース可（バグ %Ln 件を免除）</numerusform>
        </translation>
    </message>
    <message>
        <source>All releases</source>
        <translation>全リリース</translation>
    </message>
    <message>
        <source>Bugs filtered to %1</source>
        <translation>%1 に絞り込んだバグ</translation>
    </message>
    <message>
        <source>%1, as of %2</source>
        <translation>%1（%2 時点）</translation>
    </message>
    <message>
        <source>%1, as of the day of the export</source>
        <translation>%1（エクスポート日時点）</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>the verdict, and its subject</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Set your criteria to get a verdict.</source>
        <translation>判定を得るには基準を設定してください。</translation>
    </message>
    <message>
        <source>Your criterion holds.</source>
        <translation>基準を満たしています。</translation>
    </message>
    <message>
        <source>All your criteria hold.</source>
        <translation>基準をすべて満たしています。</translation>
    </message>
    <message numerus="yes">
        <source>Nothing is known to block the release, but that depends on %n answer(s).</source>
        <translation>
            <numerusform>リリースを妨げるものは見つかっていませんが、%n 件の回答によって変わります。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more criteria fail.</source>
        <translation>
            <numerusform>ほかに %n 件の基準を満たしていません。</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not hold yet.</source>
        <translation>「%1」はまだ満たされていません。</translation>
    </message>
    <message>
        <source>%1 criteria do not hold yet.</source>
        <translation>%1 件の基準がまだ満たされていません。</translation>
    </message>
    <message>
        <source>Still to be signed off: %1.</source>
        <translation>未承認: %1。</translation>
    </message>
    <message>
        <source>, </source>
        <comment>in a list</comment>
        <translation>、</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) are open</source>
        <translation>
            <numerusform>未解決のバグは %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) marked %1 are open</source>
        <translation>
            <numerusform>%1 のバグが %Ln 件未解決です</numerusform>
        </translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>%1, and the limit is %2.</source>
        <translation>%1。上限は %2 件です。</translation>
    </message>
    <message>
        <source>Enough of them are likely to be closed by %1.</source>
        <translation>%1 までに十分な数がクローズされる見込みです。</translation>
    </message>
    <message>
        <source>It is likely to be closed by %1.</source>
        <translation>%1 までにクローズされる見込みです。</translation>
    </message>
    <message>
        <source>They are likely to be closed by %1.</source>
        <translation>%1 までにすべてクローズされる見込みです。</translation>
    </message>
    <message>
        <source>At the recent pace of fixing, that is unlikely to clear within a year.</source>
        <translation>最近の修正ペースでは、1 年以内の解消は見込めません。</translation>
    </message>
    <message>
        <source>That is unlikely to clear within a year: %1 has been open for %2, and few such bugs ever close.</source>
        <translation>1 年以内の解消は見込めません。%1 は %2未解決のままで、このようなバグはめったにクローズされません。</translation>
    </message>
    <message>
        <source>That is unlikely to clear within a year: %1 have been open for %2 or more, and few such bugs ever close.</source>
        <translation>1 年以内の解消は見込めません。%1 は %2以上未解決のままで、このようなバグはめったにクローズされません。</translation>
    </message>
    <message>
        <source>The chance of being ready by %1 is %2.</source>
        <translation>%1 までに準備が整う確率は %2 です。</translation>
    </message>
    <message>
        <source>With the bugs still to come, the release is likely to be ready by %1.</source>
        <translation>今後のバグを含めると、%1 までに準備が整う見込みです。</translation>
    </message>
    <message>
        <source>New bugs are likely to keep it from being ready within a year.</source>
        <translation>新しいバグのため、1 年以内には準備が整わない見込みです。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) found</source>
        <comment>so far</comment>
        <translation>
            <numerusform>発見されたバグは %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>%1; the trend per test run is %2.</source>
        <translation>%1で、テスト 1 件あたりの傾向は「%2」です。</translation>
    </message>
    <message>
        <source>%1. %2.</source>
        <translation>%1。%2。</translation>
    </message>
    <message>
        <source>No bug is open.</source>
        <translation>未解決のバグはありません。</translation>
    </message>
    <message>
        <source>No bug of this release is open.</source>
        <translation>このリリースに未解決のバグはありません。</translation>
    </message>
    <message>
        <source>%1, and the backlog is shrinking.</source>
        <translation>%1で、減少しています。</translation>
    </message>
    <message>
        <source>%1, and the backlog is level.</source>
        <translation>%1で、横ばいです。</translation>
    </message>
    <message>
        <source>%1, and the backlog is growing.</source>
        <translation>%1で、増加しています。</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>a count, and a severity</comment>
        <translation>%1 %2</translation>
    </message>
    <message numerus="yes">
        <source>Shipped on %1. Since then, %Ln bug(s) have been found in it</source>
        <translation>
            <numerusform>%1 に出荷しました。その後、%Ln 件のバグが見つかっています</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>The forecast on that day was %1.</source>
        <translation>その日の予測は %1 でした。</translation>
    </message>
    <message>
        <source>So far, %1 of its bugs were caught before the release.</source>
        <translation>これまでのところ、バグの %1 はリリース前に発見されています。</translation>
    </message>
    <message>
        <source>%1 “%2” is taken as “%3”</source>
        <translation>%1「%2」は「%3」とみなす</translation>
    </message>
    <message>
        <source>Your answers: %1.</source>
        <translation>あなたの回答: %1。</translation>
    </message>
    <message>
        <source> or </source>
        <translation> または </translation>
    </message>
</context>
<context>
    <name>MethodSections</name>
    <message>
        <source>Methods</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>用語</translation>
    </message>
    <message>
        <source>To reproduce: Plateau %1, seed %2.</source>
        <translation>再現用: Plateau %1、乱数の種 %2。</translation>
    </message>
    <message>
        <source>SHA-256 of %1: %2</source>
        <translation>%1 の SHA-256: %2</translation>
    </message>
    <message>
        <source>SHA-256 of the series as CSV: %1</source>
        <translation>系列（CSV）の SHA-256: %1</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>傾向</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>当てはめ</translation>
    </message>
    <message>
        <source>Failures are taken to be a Poisson process with a changing rate. Each model is fitted by maximum likelihood from many starting points. Its intervals come from the profile likelihood, or for the activity models from a bootstrap, and hold only if the model is true.</source>
        <translation>故障は率が変化するポアソン過程とみなします。各モデルは多数の初期値から最尤法で当てはめます。区間はプロファイル尤度（活動モデルではブートストラップ）によるもので、モデルが正しい場合にだけ成り立ちます。</translation>
    </message>
    <message>
        <source>Each model is fitted by least squares to the running total, from many starting points. Its intervals come from 400 simulated series, and hold only if the model is true.</source>
        <translation>各モデルは多数の初期値から最小二乗法で累積数に当てはめます。区間は 400 本の模擬系列によるもので、モデルが正しい場合にだけ成り立ちます。</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>予測</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>過去検証</translation>
    </message>
    <message>
        <source>Each model is refitted at up to 16 cut-offs from 40% of the data on. Its error is the mean of |ln((forecast + 1) / (actual + 1))| over all later failures.</source>
        <translation>各モデルを、データの 40% 以降の最大 16 時点で当てはめ直します。誤差は、その後の全故障数についての |ln((予測 + 1) / (実績 + 1))| の平均です。</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>リリース</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>チーム</translation>
    </message>
    <message>
        <source>Each run draws the hidden faults, finds them at random, queues them for the first idle person, and lets some fixes add a fault. All teams are compared on the same runs.</source>
        <translation>各試行では潜在欠陥数を引き、それらを無作為に発見し、最初に手の空いた人の待ち行列に入れ、一部の修正で欠陥を混入させます。すべてのチームを同じ試行で比べます。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>References</source>
        <translation>参考文献</translation>
    </message>
    <message>
        <source>The Laplace test on the last sixteenth, eighth, quarter and half of the series, with allowance for bursts. The shortest stretch with a clear slope decides.</source>
        <translation>系列の最後の 1/16、1/8、1/4、1/2 に対するラプラス検定で、集中的な発生も考慮します。明確な傾きのある最も短い区間で決まります。</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>実証試験</translation>
    </message>
    <message>
        <source>Wald&apos;s sequential test of the failure intensity against the objective. The first line crossed decides. Failures that are only counted by period are judged at the period&apos;s end.</source>
        <translation>故障強度を目標値と比べるワルドの逐次検定。最初に越えた線で判定が決まります。期間ごとの件数しかない故障は、期間の終わりに判定します。</translation>
    </message>
    <message>
        <source>Go when every criterion holds today, and every target is met with at least the scenario&apos;s confidence, under every plausible reading of the data. It counts only what has happened, and examples give no verdict.</source>
        <translation>データをどのように妥当に解釈しても、本日すべての基準を満たし、すべての目標をシナリオの信頼度以上で達成している場合にリリース可とします。実際に起きたことだけを数え、例からは判定しません。</translation>
    </message>
    <message>
        <source>The cost is that of testing, of the fixes in test, of the faults that escape, and of any tool. Open bugs count among the faults that escape. The recommended release is the cheapest time from which every target stays met. Use is taken to be like testing.</source>
        <translation>コストは、テスト、テスト中の修正、流出する欠陥、ツールの費用の合計です。未解決のバグは流出する欠陥に含めます。推奨リリースは、すべての目標を満たし続ける時期のうち最安のものです。運用はテストと同様とみなします。</translation>
    </message>
    <message>
        <source>The recommended forecast is trained on how real histories went on after a cut: by quantile regression for system tests, and by small neural networks for trackers. It gives a fan of future failure rates, from which every range, date and chance is taken. The histories are public ones, unless you have trained your own. Around any other model, the rate may stray by a gamma-distributed factor, the wider the burstier the past.</source>
        <translation>推奨予測は、実際の履歴がある時点の後どう推移したかを学習しています。システムテストには分位点回帰を、トラッカーには小さなニューラルネットワークを使います。将来の故障率を扇状に与え、すべての範囲、日付、確率はそこから求めます。独自に学習していない限り、履歴は公開されたものです。他のモデルでは、率がガンマ分布の倍率でずれるとし、過去の変動が激しいほど広くなります。</translation>
    </message>
</context>
<context>
    <name>ModelSections</name>
    <message>
        <source>Each model</source>
        <translation>各モデル</translation>
    </message>
    <message>
        <source>How each model would have done</source>
        <translation>各モデルの過去検証</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>What each model says</source>
        <translation>各モデルの見立て</translation>
    </message>
    <message>
        <source>The first %1 models of the table.</source>
        <translation>表の上位 %1 モデル。</translation>
    </message>
    <message>
        <source>None of these models can tell from the data how many faults remain.</source>
        <translation>どのモデルも、このデータからは残存欠陥数を判断できません。</translation>
    </message>
    <message>
        <source>The %1 model puts the faults left at %2.</source>
        <translation>%1 モデルは残存欠陥数を %2 と見ています。</translation>
    </message>
    <message>
        <source>The %1 models that give a total put the faults left between %2 and %3.</source>
        <translation>総数を出せる %1 モデルは、残存欠陥数を %2〜%3 と見ています。</translation>
    </message>
    <message>
        <source>%1, which gives no total, fits better still.</source>
        <translation>総数を出さない %1 は、さらによく当てはまります。</translation>
    </message>
    <message>
        <source>The %1 models that give a total put the faults left between %2 and %3. Of these, %4 fits the past best, and leaves %5.%6 The best fit is not always the best forecast, so read the spread as well.</source>
        <translation>総数を出せる %1 モデルは、残存欠陥数を %2〜%3 と見ています。このうち過去に最もよく当てはまるのは %4 で、残りは %5 です。%6最良の当てはめが最良の予測とは限らないため、幅にも注目してください。</translation>
    </message>
    <message>
        <source>Models compared</source>
        <translation>モデルの比較</translation>
    </message>
    <message>
        <source>%1. Ranked by %2, with fits whose total is unknown last. The range holds only if that model is the true one. Each model&apos;s own section explains its status.</source>
        <translation>%1。%2 の順で、総数が不明のものは最後です。範囲はそのモデルが正しい場合にだけ成り立ちます。状態は各モデルの節で説明します。</translation>
    </message>
    <message>
        <source>What if we release on %1?</source>
        <translation>%1にリリースすると？</translation>
    </message>
    <message>
        <source>What if we release at %1?</source>
        <translation>%1の時点でリリースすると？</translation>
    </message>
    <message>
        <source>Intensity is in failures %1, and MTBF in %2. Reliability is the chance of no failure in the %3 after release. Testing is assumed to go on as before until the release, and use to be like testing.</source>
        <translation>故障強度は%1の故障数、MTBF の単位は%2です。信頼度はリリース後 %3の間に故障が起きない確率です。リリースまでこれまでどおりテストを続け、運用はテストと同様と仮定しています。</translation>
    </message>
    <message>
        <source>Measures of fit</source>
        <translation>当てはまりの指標</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>%1% interval</source>
        <translation>%1% 区間</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>意味</translation>
    </message>
    <message>
        <source>setting</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Code drops are the numbered lines on every chart over time: %1.</source>
        <translation>時間軸の各グラフにある番号付きの線はコード投入です：%1。</translation>
    </message>
    <message>
        <source>The test of fit draws series from each model and fits them again. Fit p is the share that stray as far from their curve as the data do, by the Cramér-von Mises distance; below 0.05 the model is rejected. A dispersion above 1 means bursts, and the range is widened by its root.</source>
        <translation>適合度検定では、各モデルから系列を生成して当てはめ直します。p 値は、Cramér-von Mises 距離でデータと同程度以上に曲線から外れた系列の割合で、0.05 未満ならモデルは棄却されます。分散比が 1 を超えると故障が集中していることを意味し、範囲をその平方根で広げます。</translation>
    </message>
    <message>
        <source>Widened</source>
        <translation>拡大後</translation>
    </message>
    <message>
        <source>The shade around a curve lies between its %1% confidence bounds, and a paler one allows for bursts. Most residuals lie within theirs if the model is true.</source>
        <translation>曲線の周りの網掛けは %1% 信頼限界の間で、薄い網掛けは故障の集中を見込んだものです。モデルが正しければ、残差の大半は網掛けの中に入ります。</translation>
    </message>
    <message>
        <source>Observed data are grey. Solid curves are dashed beyond the fitted data. The vertical line is the release.</source>
        <translation>観測データは灰色です。実線の曲線は、当てはめたデータより先では破線になります。縦線はリリースです。</translation>
    </message>
</context>
<context>
    <name>ModelSheets</name>
    <message>
        <source>About the data</source>
        <translation>データの概要</translation>
    </message>
    <message>
        <source>End of period</source>
        <translation>期間の終わり</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Bugs</source>
        <translation>バグ</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>故障数</translation>
    </message>
    <message>
        <source>So far</source>
        <translation>累計</translation>
    </message>
    <message>
        <source>Fixed so far</source>
        <translation>累積修正数</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>データ</translation>
    </message>
    <message>
        <source>Further failures</source>
        <translation>今後の故障数</translation>
    </message>
    <message>
        <source>Failures %1</source>
        <translation>%1の故障数</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>予測</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Widened, from</source>
        <translation>拡大区間の下限</translation>
    </message>
    <message>
        <source>Widened, to</source>
        <translation>拡大区間の上限</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>当てはめ</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>パラメータ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>意味</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>パラメータ</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>End of phase</source>
        <translation>フェーズの終わり</translation>
    </message>
    <message>
        <source>Intensity at the start</source>
        <translation>開始時の故障強度</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>フェーズ</translation>
    </message>
    <message>
        <source>Activities</source>
        <translation>活動</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>総数</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>過去検証</translation>
    </message>
    <message>
        <source>Left, %1% interval from</source>
        <translation>残存数の %1% 区間の下限</translation>
    </message>
    <message>
        <source>Left, %1% interval to</source>
        <translation>残存数の %1% 区間の上限</translation>
    </message>
    <message>
        <source>%1, from</source>
        <translation>%1、下限</translation>
    </message>
    <message>
        <source>%1, to</source>
        <translation>%1、上限</translation>
    </message>
    <message>
        <source>%1% interval from</source>
        <translation>%1% 区間の下限</translation>
    </message>
    <message>
        <source>%1% interval to</source>
        <translation>%1% 区間の上限</translation>
    </message>
</context>
<context>
    <name>OptionWording</name>
    <message>
        <source>The tool starts too late to change anything.</source>
        <translation>ツールの開始が遅すぎて、何も変わりません。</translation>
    </message>
    <message>
        <source>Worth it: finding %1 more faults saves %2.</source>
        <translation>見合います。欠陥を %1 多く見つければ %2 の節約です。</translation>
    </message>
    <message>
        <source>Not worth it: finding %1 more faults leaves you %2 worse off.</source>
        <translation>見合いません。欠陥を %1 多く見つけても %2 の持ち出しです。</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>It pays for itself from a gain of %1.</source>
        <translation>増分が %1 以上なら元が取れます。</translation>
    </message>
    <message>
        <source>No gain would pay for it.</source>
        <translation>どんな増分でも元は取れません。</translation>
    </message>
    <message>
        <source>The cheapest release is %1 with it, and %2 without.</source>
        <translation>最安のリリースは、ツールありで %1、なしで %2です。</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>増分</translation>
    </message>
    <message>
        <source>Cheapest release</source>
        <translation>最安のリリース</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>節約額</translation>
    </message>
    <message>
        <source>Share found</source>
        <translation>発見率</translation>
    </message>
    <message>
        <source>Without the tool</source>
        <translation>ツールなし</translation>
    </message>
    <message>
        <source>No activity has an effect that these data can show, so no split of the budget is better than another.</source>
        <translation>このデータで効果を示せる活動がないため、予算の配分に優劣はありません。</translation>
    </message>
    <message>
        <source>This split finds about %1 faults in the next %2, and the usual effort %3. It spends %4 of %5 in each period.</source>
        <translation>この配分では今後 %2で約 %1 件、通常の工数では %3 件の欠陥が見つかります。各期間に %5 のうち %4 を使います。</translation>
    </message>
    <message>
        <source>It goes beyond what any period has had, where the effect is a guess.</source>
        <translation>過去のどの期間よりも多く、その効果は推測になります。</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>活動</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>効果</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>通常</translation>
    </message>
    <message>
        <source>Unit cost</source>
        <translation>単価</translation>
    </message>
    <message>
        <source>Cap</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>予定</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>配分</translation>
    </message>
    <message>
        <source>By how much one more unit raises the rate of finding faults.</source>
        <translation>1 単位増やすと、欠陥の発見率がどれだけ上がるか。</translation>
    </message>
    <message>
        <source>The mean of the periods so far.</source>
        <translation>これまでの期間の平均。</translation>
    </message>
    <message>
        <source>What one unit costs. Type to change it.</source>
        <translation>1 単位の費用。入力して変更できます。</translation>
    </message>
    <message>
        <source>The most that a period can take. At first, the most that any has had.</source>
        <translation>1 期間に投入できる最大量。初めは過去の最大値です。</translation>
    </message>
    <message>
        <source>Type an amount to fix it, or leave it empty to get the best split.</source>
        <translation>量を入力すると固定され、空欄なら最適に配分されます。</translation>
    </message>
    <message>
        <source>The amount in each period to come.</source>
        <translation>今後の各期間の量。</translation>
    </message>
    <message>
        <source>Activities</source>
        <translation>活動</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>総数</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a column and its unit</comment>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>The tool is weighed against the cheapest release, and there is none. %1</source>
        <translation>ツールは最安のリリースと比較しますが、それがありません。%1</translation>
    </message>
</context>
<context>
    <name>OutlookWording</name>
    <message>
        <source>Intensity now</source>
        <translation>現在の故障強度</translation>
    </message>
    <message>
        <source>Intensity at release</source>
        <translation>リリース時の故障強度</translation>
    </message>
    <message>
        <source>failures %1</source>
        <translation>%1の故障数</translation>
    </message>
    <message>
        <source>How fast failures come.</source>
        <translation>故障が起きる速さ。</translation>
    </message>
    <message>
        <source>MTBF now</source>
        <translation>現在の MTBF</translation>
    </message>
    <message>
        <source>MTBF at release</source>
        <translation>リリース時の MTBF</translation>
    </message>
    <message>
        <source>%1 chance of no failure in %2</source>
        <translation>%2無故障の確率 %1</translation>
    </message>
    <message>
        <source>The mean time between failures, and the chance of a mission without one.</source>
        <translation>平均故障間隔と、故障なく運用を終える確率。</translation>
    </message>
    <message>
        <source>%1 %2%</source>
        <translation>%1 %2%</translation>
    </message>
    <message>
        <source>Faults left now</source>
        <translation>現在の残存欠陥数</translation>
    </message>
    <message>
        <source>Faults left at release</source>
        <translation>リリース時の残存欠陥数</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>the data do not bound them</source>
        <translation>データからは定まりません</translation>
    </message>
    <message>
        <source>Faults that testing like this would still find, with their 90% range.</source>
        <translation>同様のテストでまだ見つかる欠陥と、その 90% 範囲。</translation>
    </message>
    <message>
        <source>Target met</source>
        <translation>目標達成</translation>
    </message>
    <message>
        <source>When the target is as likely met as not, with the 90% range.</source>
        <translation>目標の達成が五分五分になる時期と、その 90% 範囲。</translation>
    </message>
    <message>
        <source>out of reach</source>
        <translation>到達不能</translation>
    </message>
    <message>
        <source>now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>with a chance above 95%</source>
        <translation>確率 95% 超</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1〜%2</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>As things go, no date can be named for %1.</source>
        <translation>このままでは、%1の達成日は示せません。</translation>
    </message>
    <message>
        <source>It is as likely as not that %1 is met by %2.</source>
        <translation>%1は、%2までに五分五分の確率で達成されます。</translation>
    </message>
    <message>
        <source>The chance that %1 is met today is %2.</source>
        <translation>%1が本日達成されている確率は %2 です。</translation>
    </message>
    <message>
        <source>The chance for your date, %1, is %2.</source>
        <translation>予定（%1）での確率は %2 です。</translation>
    </message>
    <message>
        <source>Example target met</source>
        <translation>目標（例）の達成</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>見込みなし</translation>
    </message>
    <message>
        <source>not at this rate</source>
        <translation>このペースでは未達</translation>
    </message>
    <message>
        <source>no target is set</source>
        <translation>目標は未設定</translation>
    </message>
    <message>
        <source>Likely now</source>
        <translation>おそらく達成済み</translation>
    </message>
    <message>
        <source>By the %1 model alone. The range is a general one, and may hold less often than that of the recommended forecast. %2</source>
        <translation>%1 モデルのみによります。範囲は汎用のもので、推奨予測の範囲より外れやすいことがあります。%2</translation>
    </message>
    <message>
        <source>The history is too short or too uneven to tell how many more will come by %1: anything from %2 to %3.</source>
        <translation>履歴が短すぎるか、ばらつきが大きすぎるため、%1までにあと何件になるかは判断できません。%2〜%3 件のいずれもあり得ます。</translation>
    </message>
    <message>
        <source>Expect %1 more by %2.</source>
        <translation>%2までにあと %1 件が見込まれます。</translation>
    </message>
    <message>
        <source>Expect %1 to %2 more by %3, with a best estimate of %4.</source>
        <translation>%3までにあと %1〜%2 件が見込まれ、最良の推定値は %4 件です。</translation>
    </message>
    <message>
        <source>It is too early to judge. Going by the earlier data, expect anything from %1 to %2 more by %3.</source>
        <translation>判断するには早すぎます。以前のデータからは、%3 までにあと %1〜%2 件と見込まれます。</translation>
    </message>
    <message>
        <source>%1 How much each source counts: %2.</source>
        <translation>%1 各情報源の重み: %2。</translation>
    </message>
</context>
<context>
    <name>PlanSections</name>
    <message>
        <source>When to release</source>
        <translation>リリース時期</translation>
    </message>
    <message>
        <source>Is the new tool worth it?</source>
        <translation>新しいツールは見合うか</translation>
    </message>
    <message>
        <source>The split of the effort</source>
        <translation>工数の配分</translation>
    </message>
    <message>
        <source>The cheapest team</source>
        <translation>人員の計画</translation>
    </message>
    <message>
        <source>The costs were measured again on fresh runs, because the lowest of many random estimates tends to be too low. The further rows are teams that the simulation cannot tell from the first.</source>
        <translation>ばらつく多数の費用の最小値は低く出るため、新たな試行で測り直しています。2 行目以降は、1 行目と誤差の範囲内のチームです。</translation>
    </message>
    <message>
        <source>The team cannot be simulated with the latest data. The Team page says why.</source>
        <translation>最新のデータではチームをシミュレーションできません。理由はチームのページに表示されます。</translation>
    </message>
</context>
<context>
    <name>PlanSheets</name>
    <message>
        <source>Scenario</source>
        <translation>シナリオ</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>通貨</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>確信度</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Lifetime ends</source>
        <translation>製品寿命の終わり</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>シナリオ</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>リリース</translation>
    </message>
    <message>
        <source>When</source>
        <translation>時期</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>Share found</source>
        <translation>発見率</translation>
    </message>
    <message>
        <source>Escaping</source>
        <translation>流出</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>故障強度</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>信頼度</translation>
    </message>
    <message>
        <source>Target met</source>
        <translation>目標達成</translation>
    </message>
    <message>
        <source>When to release</source>
        <translation>リリース時期</translation>
    </message>
    <message>
        <source>With the tool</source>
        <translation>ツールあり</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>増分</translation>
    </message>
    <message>
        <source>Cheapest release</source>
        <translation>最安のリリース</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>節約額</translation>
    </message>
    <message>
        <source>A new tool</source>
        <translation>新しいツール</translation>
    </message>
    <message>
        <source>The split of the effort</source>
        <translation>工数の配分</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>活動</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>効果</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>通常</translation>
    </message>
    <message>
        <source>Unit cost</source>
        <translation>単価</translation>
    </message>
    <message>
        <source>Cap</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>予定</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>配分</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>標準誤差</translation>
    </message>
    <message>
        <source>Team plan</source>
        <translation>チーム計画</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>種別</translation>
    </message>
    <message>
        <source>People, at least</source>
        <translation>人数の下限</translation>
    </message>
    <message>
        <source>People, at most</source>
        <translation>人数の上限</translation>
    </message>
    <message>
        <source>Types of people</source>
        <translation>人員の種別</translation>
    </message>
    <message>
        <source>Terms of the team plan</source>
        <translation>チーム計画の条件</translation>
    </message>
    <message>
        <source>Reliability over</source>
        <translation>信頼度の対象期間</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>未解決</translation>
    </message>
</context>
<context>
    <name>ReadinessTables</name>
    <message>
        <source>Example criterion</source>
        <translation>基準の例</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>本日</translation>
    </message>
    <message numerus="yes">
        <source>not in %Ln year(s)</source>
        <translation>
            <numerusform>%Ln 年以内はなし</numerusform>
        </translation>
    </message>
    <message>
        <source>now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>すべて同時に</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>発見</translation>
    </message>
    <message>
        <source>Open now</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>傾向</translation>
    </message>
    <message>
        <source>To be found</source>
        <translation>今後の発見</translation>
    </message>
    <message>
        <source>Open then</source>
        <translation>その日の未解決</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>達成</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>未達</translation>
    </message>
    <message>
        <source>signed</source>
        <translation>承認済み</translation>
    </message>
    <message>
        <source>not signed</source>
        <translation>未承認</translation>
    </message>
    <message>
        <source>in doubt</source>
        <translation>不確定</translation>
    </message>
    <message>
        <source>Known bugs closed by</source>
        <translation>既知のバグの解消見込み</translation>
    </message>
    <message>
        <source>Likely met by</source>
        <translation>達成見込み</translation>
    </message>
    <message>
        <source>Chance by %1</source>
        <translation>%1 までの確率</translation>
    </message>
</context>
<context>
    <name>ReadinessWording</name>
    <message>
        <source>By %1, expect %2 more found.</source>
        <translation>%1 までに、さらに %2 件の発見が見込まれます。</translation>
    </message>
    <message>
        <source>fixing at %1 of today&apos;s speed</source>
        <translation>修正速度が現在の %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) deferred</source>
        <translation>
            <numerusform>先送りが %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1と%2</translation>
    </message>
    <message>
        <source>With %1, expect %2 open on %3.</source>
        <translation>%1 の場合、%3 の未解決は %2 件の見込みです。</translation>
    </message>
    <message>
        <source>Closing overtook finding on %1.</source>
        <translation>%1 にクローズが発見を上回りました。</translation>
    </message>
    <message>
        <source>By %1, expect %2 more found, and with the what-if %3 open.</source>
        <translation>%1 までの新たな発見は %2 件、仮定のもとでその日の未解決は %3 件の見込みです。</translation>
    </message>
    <message>
        <source>By %1, expect %2 more found, and %3 open.</source>
        <translation>%1 までの新たな発見は %2 件、その日の未解決は %3 件の見込みです。</translation>
    </message>
    <message>
        <source>To forecast the open bugs, export the resolved dates too.</source>
        <translation>未解決バグを予測するには、解決日もエクスポートしてください。</translation>
    </message>
    <message>
        <source>The median age of the open bugs is %1, and the oldest is %2 old.</source>
        <translation>未解決バグの経過期間は中央値で %1、最長で %2です。</translation>
    </message>
    <message>
        <source>Tests planned: %1; run: %2; passed: %3.</source>
        <translation>テストは予定 %1 件、実施 %2 件、合格 %3 件です。</translation>
    </message>
    <message>
        <source>The trend of bugs per test run is %1.</source>
        <translation>テスト 1 件あたりのバグの傾向は「%1」です。</translation>
    </message>
    <message>
        <source>The history is too short to replay the forecast.</source>
        <translation>履歴が短いため、予測を過去検証できません。</translation>
    </message>
    <message>
        <source>Replayed at %1 earlier dates, %2 weeks ahead, the forecast of open bugs was typically off by %3, and “no change” by %4. Its 90% range held %5 times.</source>
        <translation>過去の %1 時点から %2 週間先を予測すると、未解決バグ数の典型的な誤差は %3、「変化なし」とした場合は %4 でした。90% 範囲には %5 回収まりました。</translation>
    </message>
    <message>
        <source>The forecast counts only the bugs that testing like this can find.</source>
        <translation>予測が数えるのは、同様のテストで見つかるバグだけです。</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1（%2～%3）</translation>
    </message>
    <message>
        <source>slowing</source>
        <translation>減少</translation>
    </message>
    <message>
        <source>steady</source>
        <translation>横ばい</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>増加</translation>
    </message>
    <message>
        <source>unclear</source>
        <translation>不明</translation>
    </message>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <comment>an age</comment>
        <translation>
            <numerusform>%Ln 日</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln week(s)</source>
        <comment>an age</comment>
        <translation>
            <numerusform>%Ln 週間</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln month(s)</source>
        <comment>an age</comment>
        <translation>
            <numerusform>%Ln か月</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln year(s)</source>
        <comment>an age</comment>
        <translation>
            <numerusform>%Ln 年</numerusform>
        </translation>
    </message>
    <message>
        <source>With %1, the chance of being ready by %2 is %3.</source>
        <translation>%1の場合、%2 までに準備が整う確率は %3 です。</translation>
    </message>
    <message>
        <source>Even fixing %1 times as fast would not raise the chance of being ready by %2 to %3.</source>
        <translation>修正を %1 倍速くしても、%2 までに準備が整う確率は %3 に届きません。</translation>
    </message>
    <message>
        <source>Fixing %1 times as fast would raise the chance of being ready by %2 to %3.</source>
        <translation>修正を %1 倍速くすれば、%2 までに準備が整う確率は %3 に上がります。</translation>
    </message>
    <message>
        <source>To forecast the open bugs, export the dates of creation and resolution too.</source>
        <translation>未解決バグを予測するには、作成日と解決日もエクスポートしてください。</translation>
    </message>
    <message>
        <source>To forecast the open bugs, give the table a start date.</source>
        <translation>未解決バグを予測するには、表に開始日を設定してください。</translation>
    </message>
    <message>
        <source>These data are not enough to forecast the open bugs.</source>
        <translation>未解決バグを予測するにはデータが足りません。</translation>
    </message>
    <message>
        <source>The tests still planned are expected to find more bugs than the trend alone would bring, and the forecast includes them.</source>
        <translation>予定されているテストでは傾向だけの場合より多くのバグが見つかる見込みで、予測にはそれも含まれます。</translation>
    </message>
    <message>
        <source>Bugs are taken to close as those of their age and severity have lately. Rely on the forecast&apos;s range and its chances more than on its number.</source>
        <translation>バグは、経過期間と重大度が同じ最近のバグと同様にクローズされると仮定しています。予測の数値そのものより、範囲と確率を重視してください。</translation>
    </message>
    <message>
        <source>The plan is taken as it stands: no bug is moved into the release or out of it.</source>
        <translation>計画は現状のままとし、バグのリリースへの移入や移出はないものとします。</translation>
    </message>
</context>
<context>
    <name>ReleaseAgeChart</name>
    <message>
        <source>Bugs found, by the age of the release</source>
        <translation>リリースの経過期間ごとの累積バグ数</translation>
    </message>
    <message>
        <source>Tick a release</source>
        <translation>リリースを選んでください</translation>
    </message>
    <message numerus="yes">
        <source>Release %1 has %Ln bug(s) after %2.</source>
        <translation>
            <numerusform>リリース %1 のバグは、%2で %Ln 件です。</numerusform>
        </translation>
    </message>
    <message>
        <source>At that age the earlier one had %1.</source>
        <translation>同じ時期に、以前のリリースは %1 件でした。</translation>
    </message>
    <message>
        <source>At that age the earlier ones had %1 to %2.</source>
        <translation>同じ時期に、以前のリリースは %1〜%2 件でした。</translation>
    </message>
</context>
<context>
    <name>ReleaseCharts</name>
    <message>
        <source>Cost of releasing</source>
        <translation>リリースの費用</translation>
    </message>
    <message>
        <source>Needs a total or a lifetime</source>
        <translation>総数か製品寿命が必要です</translation>
    </message>
    <message>
        <source>total</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>field</source>
        <translation>出荷後</translation>
    </message>
    <message>
        <source>testing</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>fixes</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>tool</source>
        <translation>ツール</translation>
    </message>
    <message>
        <source>What waiting buys</source>
        <translation>待つことの効果</translation>
    </message>
    <message>
        <source>Nothing to compare</source>
        <translation>比べるものがありません</translation>
    </message>
    <message>
        <source>gain</source>
        <translation>増分</translation>
    </message>
    <message>
        <source>without</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>with the tool</source>
        <translation>ツールあり</translation>
    </message>
    <message>
        <source>Cheapest release</source>
        <translation>最安のリリース</translation>
    </message>
    <message>
        <source>Cheapest release, %1</source>
        <translation>最安のリリース（%1）</translation>
    </message>
    <message>
        <source>Its cost</source>
        <translation>その費用</translation>
    </message>
    <message>
        <source>Share found</source>
        <translation>発見率</translation>
    </message>
    <message>
        <source>break-even</source>
        <translation>損益分岐</translation>
    </message>
    <message>
        <source>Recommended release, by model</source>
        <translation>モデル別の推奨リリース</translation>
    </message>
    <message>
        <source>no total</source>
        <translation>総数なし</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>日程なし</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Cheapest release, if one cost is halved or doubled</source>
        <translation>費用の 1 つを半分または 2 倍にしたときの最安のリリース</translation>
    </message>
    <message>
        <source>halved: %1</source>
        <translation>半分: %1</translation>
    </message>
    <message>
        <source>doubled: %1</source>
        <translation>2 倍: %1</translation>
    </message>
    <message>
        <source>Total cost, and each recommended release</source>
        <translation>総費用と、それぞれの推奨リリース</translation>
    </message>
    <message>
        <source>Failures found, and the forecast under each plan</source>
        <translation>発見した故障と、各計画での予測</translation>
    </message>
    <message>
        <source>usual effort</source>
        <translation>通常の工数</translation>
    </message>
    <message>
        <source>this split</source>
        <translation>この配分</translation>
    </message>
    <message>
        <source>target met</source>
        <translation>目標達成</translation>
    </message>
    <message>
        <source>reliability</source>
        <translation>信頼度</translation>
    </message>
    <message>
        <source>recommended</source>
        <translation>推奨</translation>
    </message>
    <message>
        <source>cheapest</source>
        <translation>最安</translation>
    </message>
    <message>
        <source>target</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a chart and its unit</comment>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>Bugs that escape</source>
        <translation>流出するバグ</translation>
    </message>
    <message>
        <source>Faults that escape</source>
        <translation>流出する欠陥</translation>
    </message>
    <message>
        <source>in all</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>not yet found</source>
        <translation>未発見</translation>
    </message>
    <message>
        <source>still open</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>Faults that escape, by model</source>
        <translation>モデル別の流出欠陥数</translation>
    </message>
    <message>
        <source>share found</source>
        <translation>発見率</translation>
    </message>
</context>
<context>
    <name>ReleaseWording</name>
    <message>
        <source>%1 gives no forecast. %2</source>
        <translation>%1 では予測できません。%2</translation>
    </message>
    <message>
        <source>There is no date to recommend.</source>
        <translation>推奨できる日程はありません。</translation>
    </message>
    <message>
        <source>Costs give no date to recommend. The target is met from: %1.</source>
        <translation>費用からは日程が決まりません。目標の達成時期: %1。</translation>
    </message>
    <message>
        <source>Release now.</source>
        <translation>今すぐのリリースを推奨します。</translation>
    </message>
    <message>
        <source>The scenario gives its own parameters: %1.</source>
        <translation>シナリオが独自のパラメータを指定しています: %1。</translation>
    </message>
    <message>
        <source>testing %1</source>
        <translation>テスト %1</translation>
    </message>
    <message>
        <source>fixes in test %1</source>
        <translation>テスト中の修正 %1</translation>
    </message>
    <message>
        <source>in the field %1</source>
        <translation>出荷後 %1</translation>
    </message>
    <message>
        <source>, tool %1</source>
        <translation>、ツール %1</translation>
    </message>
    <message>
        <source>Cost: %1</source>
        <translation>費用: %1</translation>
    </message>
    <message>
        <source>The total cost from the start of testing, if you release at the line.</source>
        <translation>縦線の位置でリリースした場合の、テスト開始からの費用。</translation>
    </message>
    <message>
        <source>Faults escaping</source>
        <translation>流出欠陥数</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>信頼度</translation>
    </message>
    <message>
        <source>Target met</source>
        <translation>目標達成</translation>
    </message>
    <message>
        <source>50%: %1</source>
        <translation>50%: %1</translation>
    </message>
    <message>
        <source>When</source>
        <translation>時期</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>発見</translation>
    </message>
    <message>
        <source>Escaping</source>
        <translation>流出</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>最安</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>推奨</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>Lifetime ends</source>
        <translation>製品寿命の終わり</translation>
    </message>
    <message>
        <source>out of reach</source>
        <translation>到達不能</translation>
    </message>
    <message>
        <source>now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>None of these models gives a date.</source>
        <translation>どのモデルからも日程は得られません。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Every model with a date agrees: %1.</source>
        <translation>日程を出せるモデルはすべて一致しています: %1。</translation>
    </message>
    <message>
        <source>Depending on the model, the release lies between %1 and %2.</source>
        <translation>モデルによって、リリースは %1から %2の間になります。</translation>
    </message>
    <message numerus="yes">
        <source>No date comes from %n model(s).</source>
        <translation>
            <numerusform>%n 個のモデルからは日程が得られません。</numerusform>
        </translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>シナリオ</translation>
    </message>
    <message>
        <source>A fix in test</source>
        <translation>テスト中の修正</translation>
    </message>
    <message>
        <source>A fix in the field</source>
        <translation>出荷後の修正</translation>
    </message>
    <message>
        <source>Testing, %1</source>
        <translation>テスト（%1）</translation>
    </message>
    <message>
        <source>A unit of effort</source>
        <translation>工数 1 単位</translation>
    </message>
    <message>
        <source>Cost decides, since no target is set.</source>
        <translation>目標が未設定のため、費用で決まります。</translation>
    </message>
    <message>
        <source>The target decides, since no costs are given.</source>
        <translation>費用が未指定のため、目標で決まります。</translation>
    </message>
    <message>
        <source>Cost decides: the target is met already.</source>
        <translation>決め手は費用です。目標はすでに達成しています。</translation>
    </message>
    <message>
        <source>Cost decides: the target is met earlier (%1).</source>
        <translation>決め手は費用です。目標はそれより前（%1）に達成します。</translation>
    </message>
    <message>
        <source>The target decides: it adds %1 to the cost of the cheapest release (%2).</source>
        <translation>決め手は目標です。最安のリリース（%2）より %1 高くなります。</translation>
    </message>
    <message>
        <source>Releasing %1 later costs %2 more.</source>
        <translation>%1遅らせると %2 増えます。</translation>
    </message>
    <message>
        <source>Releasing %1 earlier saves %2 but misses the target. Releasing as much later costs %3 more.</source>
        <translation>%1早めると %2 減りますが目標に届かず、同じだけ遅らせると %3 増えます。</translation>
    </message>
    <message>
        <source>Releasing %1 earlier costs %2 more, and as much later costs %3 more.</source>
        <translation>%1早めると %2、同じだけ遅らせると %3 増えます。</translation>
    </message>
    <message>
        <source>The target is out of reach, so there is no date to recommend.</source>
        <translation>目標に届かないため、推奨できる日程はありません。</translation>
    </message>
    <message>
        <source>“%1 %2” is met only for a while; the best is %3.</source>
        <translation>「%1 %2」は一時的にしか満たせません。最良値は %3 です。</translation>
    </message>
    <message>
        <source>For “%1 %2”, the best within reach is %3.</source>
        <translation>「%1 %2」に対し、到達できる最良値は %3 です。</translation>
    </message>
    <message>
        <source>The cheapest release (%1) costs %2.</source>
        <translation>最安のリリース（%1）の費用は %2 です。</translation>
    </message>
    <message>
        <source>The chance of meeting the target never reaches %1, so there is no date to recommend.</source>
        <translation>目標を達成する確率が %1 に届かないため、推奨できる日付はありません。</translation>
    </message>
    <message>
        <source>The plan would release as soon as the tool has run.</source>
        <translation>計画では、ツールの実行後すぐにリリースします。</translation>
    </message>
    <message>
        <source>More testing does not pay.</source>
        <translation>これ以上のテストは費用に見合いません。</translation>
    </message>
    <message>
        <source>The chance that every target is met by then, and from when it is as likely as shown.</source>
        <translation>その時点ですべての目標が達成されている確率と、表示の確率に達する時期です。</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>確信度</translation>
    </message>
    <message>
        <source>No date is recommended without your own costs or target.</source>
        <translation>コストか目標を入力するまで、推奨日は示しません。</translation>
    </message>
    <message>
        <source>The recommended release is on %1.</source>
        <translation>%1のリリースを推奨します。</translation>
    </message>
    <message>
        <source>The recommended release is in %1.</source>
        <translation>%1のリリースを推奨します。</translation>
    </message>
    <message>
        <source>The recommended release is at %1.</source>
        <translation>%1の時点でのリリースを推奨します。</translation>
    </message>
    <message>
        <source>chance of no failure in %1</source>
        <translation>%1の間に故障しない確率</translation>
    </message>
    <message>
        <source>The chance that the first %1 of use pass without a new failure, if use is like testing.</source>
        <translation>運用がテストと同様な場合に、最初の%1の間に新たな故障が起きない確率です。</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>%1 別</translation>
    </message>
    <message>
        <source>%1 of all are found</source>
        <translation>全体の %1 を発見済み</translation>
    </message>
    <message>
        <source>More bugs found</source>
        <translation>今後見つかるバグ</translation>
    </message>
    <message>
        <source>More faults found</source>
        <translation>今後見つかる欠陥</translation>
    </message>
    <message>
        <source>What testing finds between the end of the data and the line.</source>
        <translation>データの終わりから縦線までにテストで見つかる件数です。</translation>
    </message>
    <message>
        <source>%1 still open</source>
        <translation>未解決 %1</translation>
    </message>
    <message>
        <source>%1 not yet found</source>
        <translation>未発見 %1</translation>
    </message>
    <message>
        <source>this model gives no total</source>
        <translation>このモデルには総数がありません</translation>
    </message>
    <message>
        <source>Bugs escaping</source>
        <translation>流出バグ数</translation>
    </message>
    <message>
        <source>The faults that users will meet: those that nobody has found, and any still open.</source>
        <translation>利用者が遭遇する欠陥です。未発見のものと、未解決のものを含みます。</translation>
    </message>
    <message>
        <source>New bugs %1</source>
        <translation>%1の新規バグ</translation>
    </message>
    <message>
        <source>Failures %1</source>
        <translation>%1の故障数</translation>
    </message>
    <message>
        <source>one every %1</source>
        <translation>%1に 1 件</translation>
    </message>
    <message>
        <source>How fast failures still come at the line, and the mean time between them (MTBF).</source>
        <translation>縦線の時点での故障の発生率と、平均故障間隔（MTBF）です。</translation>
    </message>
    <message>
        <source>Release date</source>
        <translation>リリース日</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>その後</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>発生率</translation>
    </message>
    <message>
        <source>The chance of no failure in %1</source>
        <translation>%1の間に故障しない確率</translation>
    </message>
    <message>
        <source>None of these models gives a total, so the faults that escape cannot be counted.</source>
        <translation>どのモデルにも総数がないため、流出する欠陥を数えられません。</translation>
    </message>
    <message>
        <source>Faults that escape a release (%1): %2 by every model with a total.</source>
        <translation>リリース（%1）で流出する欠陥は、総数のあるどのモデルでも %2 件です。</translation>
    </message>
    <message>
        <source>Depending on the model, between %1 and %2 faults escape a release (%3).</source>
        <translation>リリース（%3）で流出する欠陥は、モデルによって %1 から %2 までです。</translation>
    </message>
    <message>
        <source>Base case</source>
        <translation>基本ケース</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>%1 / %2 ページ</translation>
    </message>
    <message>
        <source>Reliability report: %1</source>
        <translation>信頼性報告書: %1</translation>
    </message>
    <message>
        <source>Team plan</source>
        <translation>チーム計画</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>Testing found %1.</source>
        <translation>テストの結果は、%1でした。</translation>
    </message>
    <message>
        <source>This model gives no forecast. %1</source>
        <translation>このモデルでは予測できません。%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>What to keep in mind</source>
        <translation>留意点</translation>
    </message>
    <message>
        <source>Every figure counts only the faults that testing like this can find, and takes use to be like testing.</source>
        <translation>どの数値も、同様のテストで見つかる欠陥だけを数え、運用はテストと同様とみなしています。</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>実証試験</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, for a web page.</extracomment>
        <translation>ja</translation>
    </message>
</context>
<context>
    <name>SaveDialog</name>
    <message>
        <source>“%1” is a project, and an export does not write over one. Choose another name.</source>
        <translation>「%1」はプロジェクトです。エクスポートはプロジェクトを上書きしません。別の名前を選んでください。</translation>
    </message>
</context>
<context>
    <name>ScenarioFiles</name>
    <message>
        <source>Open Scenario</source>
        <translation>シナリオを開く</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>シナリオ</translation>
    </message>
    <message>
        <source>“%1” was not opened. %2</source>
        <translation>「%1」を開けませんでした。%2</translation>
    </message>
    <message>
        <source>Save Scenario</source>
        <translation>シナリオを保存</translation>
    </message>
</context>
<context>
    <name>SheetParts</name>
    <message>
        <source>90% range, from</source>
        <translation>90% 範囲の下限</translation>
    </message>
    <message>
        <source>90% range, to</source>
        <translation>90% 範囲の上限</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1 (date)</source>
        <translation>%1（日付）</translation>
    </message>
</context>
<context>
    <name>SummarySheet</name>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>要約</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Bugs</source>
        <translation>バグ</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>故障数</translation>
    </message>
    <message>
        <source>End of the data</source>
        <translation>データの終わり</translation>
    </message>
    <message>
        <source>Open now</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>Forecast by</source>
        <translation>予測モデル</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>リリース</translation>
    </message>
    <message>
        <source>Faults left at release</source>
        <translation>リリース時の残存欠陥数</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Intensity at release</source>
        <translation>リリース時の故障強度</translation>
    </message>
    <message>
        <source>MTBF at release</source>
        <translation>リリース時の MTBF</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>運用時間</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>信頼度</translation>
    </message>
    <message>
        <source>Chance that the targets are met today</source>
        <translation>本日時点で目標を満たす確率</translation>
    </message>
</context>
<context>
    <name>TeamCharts</name>
    <message>
        <source>Faults with %1, and their 90% bands</source>
        <translation>%1 人での欠陥数と 90% 帯</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>結果はまだありません</translation>
    </message>
    <message>
        <source>found</source>
        <translation>発見</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>queue</source>
        <translation>待ち</translation>
    </message>
    <message>
        <source>introduced</source>
        <translation>混入</translation>
    </message>
    <message>
        <source>release</source>
        <translation>リリース</translation>
    </message>
    <message>
        <source>Cost by release time</source>
        <translation>リリース時期別の費用</translation>
    </message>
    <message>
        <source>Cost by plan</source>
        <translation>計画別の費用</translation>
    </message>
    <message>
        <source>Cost above the least, in %; rows: %1</source>
        <translation>最安との差（%）、行: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1. Beyond a limit.</source>
        <translation>%1。制限を超えています。</translation>
    </message>
    <message>
        <source>Cost; rows: %1</source>
        <translation>費用、行: %1</translation>
    </message>
    <message>
        <source>Cost, in units of %1; rows: %2</source>
        <translation>費用（単位 %1）、行: %2</translation>
    </message>
</context>
<context>
    <name>TeamComparison</name>
    <message>
        <source>“%1” is not a team. Give a whole number for each type, such as %2.</source>
        <translation>「%1」はチームではありません。%2 のように、種別ごとに整数を入力してください。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Give from 1 to %1 teams, with commas between them.</source>
        <translation>1～%1 個のチームをカンマで区切って入力してください。</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>結果はまだありません</translation>
    </message>
    <message>
        <source>Faults found</source>
        <translation>発見数</translation>
    </message>
    <message>
        <source>Faults fixed</source>
        <translation>修正数</translation>
    </message>
    <message>
        <source>Faults introduced</source>
        <translation>混入数</translation>
    </message>
</context>
<context>
    <name>TeamForm</name>
    <message>
        <source>What it costs</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>The costs besides wages, such as equipment and the revenue lost by waiting.</source>
        <translation>人件費以外の、設備や待つことによる損失。</translation>
    </message>
    <message>
        <source>The cost of one fix, on top of the wage of whoever makes it.</source>
        <translation>修正者の人件費とは別の費用。</translation>
    </message>
    <message>
        <source>The cost of each fault that is not fixed at the release, found or not.</source>
        <translation>発見済みかどうかを問わず、リリース時に未修正の欠陥 1 件あたり。</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>通貨</translation>
    </message>
    <message>
        <source>The sign or the code of the currency. No amount is converted.</source>
        <translation>記号またはコード。表示にだけ使います。</translation>
    </message>
    <message>
        <source>The work</source>
        <translation>作業</translation>
    </message>
    <message>
        <source>The mean number not yet found when the team starts.</source>
        <translation>チームの開始時にまだ見つかっていない数の平均。</translation>
    </message>
    <message>
        <source>The faults that are found but not yet fixed when the team starts.</source>
        <translation>チームの開始時にすでに見つかっている数。</translation>
    </message>
    <message>
        <source>How the time of a fix varies around its mean.</source>
        <translation>修正時間が平均の周りでどうばらつくか。</translation>
    </message>
    <message>
        <source>The standard deviation over the mean, for log-normal, Weibull and gamma times.</source>
        <translation>標準偏差を平均で割った値。対数正規、ワイブル、ガンマで使います。</translation>
    </message>
    <message>
        <source>Time is in</source>
        <translation>時間の単位</translation>
    </message>
    <message>
        <source>The unit of the times and rates. Changing it converts no number.</source>
        <translation>表示にだけ使います。</translation>
    </message>
    <message>
        <source>What to search</source>
        <translation>探索の範囲</translation>
    </message>
    <message>
        <source>Counted from when the team starts. Make both the same to fix the release.</source>
        <translation>チームの開始から数えます。両方を同じにするとリリース時期が固定されます。</translation>
    </message>
    <message>
        <source>Release from, %2</source>
        <translation>最も早く（%2）</translation>
    </message>
    <message>
        <source>Release to, %2</source>
        <translation>最も遅く（%2）</translation>
    </message>
    <message>
        <source>The most people that the whole team may have.</source>
        <translation>チーム全体の人数。</translation>
    </message>
    <message>
        <source>The latest release.</source>
        <translation>最も遅いリリース。</translation>
    </message>
    <message>
        <source>The mean number of faults not fixed at the release.</source>
        <translation>リリース時に未修正の欠陥数の平均。</translation>
    </message>
    <message>
        <source>The number of simulated runs. Four times as many halve the random error.</source>
        <translation>4 倍にすると誤差は半分になります。</translation>
    </message>
    <message>
        <source>Until the release date</source>
        <translation>リリース日まで</translation>
    </message>
    <message>
        <source>The team works from the end of the data to the release date of the other pages. Otherwise it works for the time that is set or searched below.</source>
        <translation>チームはデータの終わりから、他のページと同じリリース日まで作業します。オフの場合は、下で指定または探索する期間だけ作業します。</translation>
    </message>
</context>
<context>
    <name>TeamWording</name>
    <message>
        <source>%1 costs about %2, and lets %3 faults escape.</source>
        <translation>%1なら費用は約 %2、流出欠陥は %3 件です。</translation>
    </message>
    <message>
        <source>No plan within the limits lets at most %1 faults escape; the fewest is %2.</source>
        <translation>流出を %1 件以下にできる計画は制限内にありません。最少は %2 件です。</translation>
    </message>
    <message>
        <source>The best plan found is %1, at about %2.</source>
        <translation>見つかった最良の計画は %1で、約 %2 です。</translation>
    </message>
    <message>
        <source>There are too many teams to try all, so a local search tried %1; it may have missed the best.</source>
        <translation>チームの組み合わせが多すぎるため、局所探索で %1 通りを試しました。最良を見逃している可能性があります。</translation>
    </message>
    <message numerus="yes">
        <source>%n other team(s) lie within the noise.</source>
        <translation>
            <numerusform>ほかに %n チームが誤差の範囲内です。</numerusform>
        </translation>
    </message>
    <message>
        <source>Every other team is clearly dearer.</source>
        <translation>誤差の範囲内のチームはほかにありません。</translation>
    </message>
    <message>
        <source>A wider range may be cheaper still: %1.</source>
        <translation>範囲を広げるとさらに安くなるかもしれません: %1。</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%2 %1 人</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>人員なし</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1で %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1と%2</translation>
    </message>
    <message>
        <source>release time</source>
        <translation>リリース時期</translation>
    </message>
    <message>
        <source>type %1</source>
        <translation>職種 %1</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>種別</translation>
    </message>
    <message>
        <source>An idle person of an earlier type takes the next fault first.</source>
        <translation>上の種別で手の空いた人から順に、次の欠陥を担当します。</translation>
    </message>
    <message>
        <source>A number, or a range to search, such as 1-10.</source>
        <translation>人数、または 1-10 のような探索範囲。</translation>
    </message>
    <message>
        <source>The share of the hidden faults that one person finds %1.</source>
        <translation>潜在欠陥のうち、1 人が%1に見つける割合。</translation>
    </message>
    <message>
        <source>How many faults one person fixes, when never idle. 0 for one who only tests.</source>
        <translation>手が空かない場合に 1 人が修正する欠陥数。テスト専任なら 0 です。</translation>
    </message>
    <message>
        <source>The chance that a fix adds a new fault, from 0 to below 1.</source>
        <translation>修正が新たな欠陥を混入させる確率。0 以上 1 未満です。</translation>
    </message>
    <message>
        <source>What one person costs.</source>
        <translation>1 人の費用。</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>標準誤差</translation>
    </message>
    <message>
        <source>Escaping</source>
        <translation>流出</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>作業</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>Finds %1</source>
        <translation>%1の発見</translation>
    </message>
    <message>
        <source>Fixes %1</source>
        <translation>%1の修正</translation>
    </message>
    <message>
        <source>Bad fixes</source>
        <translation>修正ミス率</translation>
    </message>
    <message>
        <source>Wage %1</source>
        <translation>%1の人件費</translation>
    </message>
    <message>
        <source>Hidden faults</source>
        <translation>潜在欠陥数</translation>
    </message>
    <message>
        <source>Waiting for a fix</source>
        <translation>修正待ちの数</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>試行回数</translation>
    </message>
    <message>
        <source>Release, %2</source>
        <translation>リリース（%2）</translation>
    </message>
    <message>
        <source>Overhead, %1</source>
        <translation>固定費（%1）</translation>
    </message>
    <message>
        <source>A fix</source>
        <translation>修正 1 件</translation>
    </message>
    <message>
        <source>An escaped fault</source>
        <translation>流出欠陥 1 件</translation>
    </message>
    <message>
        <source>Spread of fix times</source>
        <translation>修正時間のばらつき</translation>
    </message>
    <message>
        <source>Fix times</source>
        <translation>修正時間</translation>
    </message>
    <message>
        <source>People, at most</source>
        <translation>人数の上限</translation>
    </message>
    <message>
        <source>Deadline, %2</source>
        <translation>期限（%2）</translation>
    </message>
    <message>
        <source>Escaping, at most</source>
        <translation>流出の上限</translation>
    </message>
    <message>
        <source>exponential</source>
        <translation>指数</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>一定</translation>
    </message>
    <message>
        <source>log-normal</source>
        <translation>対数正規</translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation>ワイブル</translation>
    </message>
    <message>
        <source>gamma</source>
        <translation>ガンマ</translation>
    </message>
    <message>
        <source>from the data</source>
        <translation>データから</translation>
    </message>
    <message>
        <source>At these costs no team earns its wages, so the earliest release is the cheapest.</source>
        <translation>この費用ではどのチームも人件費に見合わないため、最も早いリリースが最安です。</translation>
    </message>
    <message>
        <source>The wages and costs are only examples.</source>
        <translation>人件費とコストは例にすぎません。</translation>
    </message>
</context>
<context>
    <name>TermsForm</name>
    <message>
        <source>Times</source>
        <translation>時期</translation>
    </message>
    <message>
        <source>Lifetime ends</source>
        <translation>製品寿命の終わり</translation>
    </message>
    <message>
        <source>When failures no longer matter, counted from the start of testing. Without it, every fault left fails in the field some day.</source>
        <translation>故障が問題にならなくなる時期（テスト開始から）。指定しなければ、残った欠陥はいずれすべて出荷後に現れるとします。</translation>
    </message>
    <message>
        <source>Plan from</source>
        <translation>計画の起点</translation>
    </message>
    <message>
        <source>The earliest release. Without it, the end of the data.</source>
        <translation>最も早いリリース。指定しなければデータの終わりです。</translation>
    </message>
    <message>
        <source>What it costs</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>The cost of fixing a fault that testing has found.</source>
        <translation>テストで見つけた欠陥 1 件の修正費用。</translation>
    </message>
    <message>
        <source>The cost of fixing a fault that users have met, including the harm that it did.</source>
        <translation>利用者が出会った欠陥 1 件の、損害を含む修正費用。</translation>
    </message>
    <message>
        <source>The cost of the team and the equipment, and the revenue lost by waiting.</source>
        <translation>チーム、設備、待つことによる損失。</translation>
    </message>
    <message>
        <source>The cost of one unit of effort, such as a CPU hour or a test case. For a model without effort, time stands for it.</source>
        <translation>CPU 時間やテストケースなど。工数を持たないモデルでは時間で代用します。</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>通貨</translation>
    </message>
    <message>
        <source>The sign or the code of the currency. No amount is converted.</source>
        <translation>記号またはコード。表示にだけ使います。</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>How fast failures may still come.</source>
        <translation>許容できる故障の速さ。</translation>
    </message>
    <message>
        <source>The share of all faults that must have been found.</source>
        <translation>存在するすべての欠陥に対する割合。</translation>
    </message>
    <message>
        <source>The mean time between failures.</source>
        <translation>平均故障間隔。</translation>
    </message>
    <message>
        <source>The stretch of use that should pass without a failure.</source>
        <translation>故障なく過ぎてほしい使用期間。</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>確信度</translation>
    </message>
    <message>
        <source>The least chance with which every target must be met, for a go.</source>
        <translation>リリース可と判定するために、すべての目標に求める最低の達成確率です。</translation>
    </message>
    <message>
        <source>The faults that nobody has found yet. Open bugs are not among them.</source>
        <translation>まだ見つかっていない欠陥です。未解決のバグは含みません。</translation>
    </message>
    <message>
        <source>The chance of no failure in the stretch of use that is set below.</source>
        <translation>下で指定する運用期間に故障しない確率です。</translation>
    </message>
    <message>
        <source>Reliability over</source>
        <translation>信頼度の対象期間</translation>
    </message>
</context>
<context>
    <name>TestChart</name>
    <message>
        <source>tests left, as planned</source>
        <translation>残テスト（予定）</translation>
    </message>
    <message>
        <source>not yet run</source>
        <translation>未実施</translation>
    </message>
    <message>
        <source>not yet passed</source>
        <translation>未合格</translation>
    </message>
    <message>
        <source>Tests left (left axis), and bugs (right axis)</source>
        <translation>PB 曲線: 残テスト（左軸）とバグ（右軸）</translation>
    </message>
    <message>
        <source>bugs found</source>
        <translation>バグ発見</translation>
    </message>
    <message>
        <source>bugs closed</source>
        <translation>バグのクローズ</translation>
    </message>
    <message>
        <source>testing stopped</source>
        <translation>テスト停止</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>The table has no column “%1”.</source>
        <translation>表に列「%1」はありません。</translation>
    </message>
    <message>
        <source>The project holds no data set.</source>
        <translation>プロジェクトにデータセットがありません。</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>A project has been read already, so options on how to read a file do not apply.</source>
        <translation>プロジェクトは読み込み済みのため、ファイルの読み方のオプションは使えません。</translation>
    </message>
    <message>
        <source>The project has no data set “%1”.</source>
        <translation>プロジェクトにデータセット「%1」はありません。</translation>
    </message>
    <message>
        <source>Only a further column of numbers in a table of periods can be the clock.</source>
        <translation>時間軸にできるのは、期間の表にある追加の数値列だけです。</translation>
    </message>
    <message>
        <source>--%1 needs data with dates, and these have none.</source>
        <translation>--%1 には日付のあるデータが必要ですが、このデータにはありません。</translation>
    </message>
    <message>
        <source>The data do not tell how many faults are hidden, so the scenario must give “faults”.</source>
        <translation>データからは潜在欠陥数が分からないため、シナリオで「faults」を指定してください。</translation>
    </message>
    <message>
        <source>“%1” is not used: in row %2 of the table, its number is missing, falls or is out of range.</source>
        <translation>「%1」は使いません。表の %2 行目で、数値がないか、減っているか、範囲外です。</translation>
    </message>
    <message>
        <source>“%1” is not used: by row %2 of the table, more are fixed than found.</source>
        <translation>「%1」は使いません。表の %2 行目までで、修正数が発見数を超えています。</translation>
    </message>
    <message>
        <source>No type or label marks any record as a defect, so all were taken to be defects.</source>
        <translation>欠陥を示す種別やラベルがないため、すべてを欠陥とみなしました。</translation>
    </message>
    <message>
        <source>No record is closed. If the export left out closed ones, the early failures are missing.</source>
        <translation>完了した記録がありません。エクスポートが完了分を除いていると、初期の故障が欠けます。</translation>
    </message>
    <message>
        <source>Most records were left out as not marked as defects. If all are defects, switch that rule off.</source>
        <translation>大半の記録を、欠陥の印がないため除外しました。すべて欠陥なら、この規則を無効にしてください。</translation>
    </message>
    <message numerus="yes">
        <source>The %1 errors hold only %n different message(s). To count faults and not their occurrences, leave out the repeats.</source>
        <translation>
            <numerusform>%1 件のエラーに含まれるメッセージは %n 種類だけです。発生回数でなく欠陥を数えるには、繰り返しを除外してください。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n record(s) without a date could not be counted.</source>
        <translation>
            <numerusform>日付のない記録 %n 件は数えられませんでした。</numerusform>
        </translation>
    </message>
    <message>
        <source>One failure, on %1, lies months from all the others. Check its date, or leave it out.</source>
        <translation>%1 の故障 1 件が、ほかから数か月離れています。日付を確かめるか、除外してください。</translation>
    </message>
    <message>
        <source>Other records run to %1, long after the last failure, and that counts as testing without a failure. If testing stopped earlier, set the end.</source>
        <translation>ほかの記録は最後の故障よりずっと後の %1 まで続いており、その間は故障のないテストとして数えます。テストがもっと早く終わったなら、終了を設定してください。</translation>
    </message>
    <message>
        <source>%1 of the %2 failures came at once, on %3. Were they entered in bulk?</source>
        <translation>故障 %2 件のうち %1 件が %3 に集中しています。一括登録ではありませんか。</translation>
    </message>
    <message>
        <source>All %1 failures have the same date, %2. A fit needs failures spread over time.</source>
        <translation>%1 件の故障がすべて同じ日付（%2）です。当てはめには時間的に散らばった故障が必要です。</translation>
    </message>
    <message>
        <source>That makes more than %1 periods. Choose a longer period.</source>
        <translation>期間が %1 個を超えます。もっと長い期間を選んでください。</translation>
    </message>
    <message>
        <source>The filter on “%1” does nothing: the table has no such column.</source>
        <translation>「%1」のフィルターは無効です。表にその列がありません。</translation>
    </message>
    <message>
        <source>%1 is too small. Use a shorter unit of time.</source>
        <translation>%1 は小さすぎます。もっと短い時間の単位を使ってください。</translation>
    </message>
    <message>
        <source>The cell is empty. It needs a date.</source>
        <translation>セルが空です。日付が必要です。</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>「%1」は日付ではありません。</translation>
    </message>
    <message>
        <source>Time runs backwards, from %1 to %2. Put the rows in order of time, oldest first.</source>
        <translation>時間が %1 から %2 に戻っています。行を古い順に並べてください。</translation>
    </message>
    <message>
        <source>%1 is not a whole number of failures.</source>
        <translation>%1 は整数の故障数ではありません。</translation>
    </message>
    <message>
        <source>The running total falls from %1 to %2. It can only stay or rise.</source>
        <translation>累積数が %1 から %2 に減っています。累積数は減りません。</translation>
    </message>
    <message>
        <source>The first period must end after time 0. Number the periods from 1.</source>
        <translation>最初の期間は時刻 0 より後に終わる必要があります。期間の番号は 1 から付けてください。</translation>
    </message>
    <message>
        <source>This period has no length: it ends when the one above does.</source>
        <translation>この期間には長さがありません。上の期間と同時に終わっています。</translation>
    </message>
    <message>
        <source>The cell is empty. It needs a number.</source>
        <translation>セルが空です。数値が必要です。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>「%1」は数値ではありません。</translation>
    </message>
    <message>
        <source>%1 is negative. Times and counts start at 0.</source>
        <translation>%1 は負の値です。時間と件数は 0 以上です。</translation>
    </message>
    <message>
        <source>%1 is too large. The limit is %2.</source>
        <translation>%1 は大きすぎます。上限は %2 です。</translation>
    </message>
    <message numerus="yes">
        <source>Too few failures: leaving out %Ln row(s) leaves %1, and a fit needs at least %2.</source>
        <translation>
            <numerusform>故障が少なすぎます。%Ln 行を除外すると %1 件ですが、当てはめには %2 件以上必要です。</numerusform>
        </translation>
    </message>
    <message>
        <source>The table holds no failures. A fit needs at least %1.</source>
        <translation>表に故障がありません。当てはめには %1 件以上必要です。</translation>
    </message>
    <message>
        <source>Too few failures: the table holds %1, and a fit needs at least %2.</source>
        <translation>故障が少なすぎます。表には %1 件ですが、当てはめには %2 件以上必要です。</translation>
    </message>
    <message>
        <source>Every failure is at time 0. A fit needs failures spread over time.</source>
        <translation>すべての故障が時刻 0 です。当てはめには時間的に散らばった故障が必要です。</translation>
    </message>
    <message numerus="yes">
        <source>%n failure(s) at time 0: taken to have happened some time before %1, the first time above 0.</source>
        <translation>
            <numerusform>時刻 0 の故障 %n 件は、0 より後の最初の時刻 %1 までに起きたものとしました。</numerusform>
        </translation>
    </message>
    <message>
        <source>The first period runs from 0 to %1, far longer than the others. If testing began later, set the start of observation.</source>
        <translation>最初の期間が 0 から %1 までと、ほかよりずっと長くなっています。テストの開始がもっと後なら、観測の開始を設定してください。</translation>
    </message>
    <message>
        <source>left out by hand</source>
        <translation>手動で除外</translation>
    </message>
    <message>
        <source>pull requests</source>
        <translation>プルリクエスト</translation>
    </message>
    <message>
        <source>not marked as defects</source>
        <translation>欠陥の印なし</translation>
    </message>
    <message>
        <source>enhancements</source>
        <translation>機能要望</translation>
    </message>
    <message>
        <source>duplicate, invalid or rejected</source>
        <translation>重複、無効、却下</translation>
    </message>
    <message>
        <source>below the error level</source>
        <translation>エラー未満のレベル</translation>
    </message>
    <message>
        <source>filtered out</source>
        <translation>フィルターで除外</translation>
    </message>
    <message>
        <source>without a date</source>
        <translation>日付なし</translation>
    </message>
    <message>
        <source>before the start</source>
        <translation>開始より前</translation>
    </message>
    <message>
        <source>after the end</source>
        <translation>終了より後</translation>
    </message>
    <message>
        <source>repeated messages</source>
        <translation>繰り返しのメッセージ</translation>
    </message>
    <message>
        <source>The table has no column “%1” to use as its clock.</source>
        <translation>時間軸にする列「%1」が表にありません。</translation>
    </message>
    <message>
        <source>“%1” cannot be the clock: in row %2 of the table, the effort is missing, falls or is out of range.</source>
        <translation>「%1」は時間軸にできません。表の %2 行目で、工数がないか、減っているか、範囲外です。</translation>
    </message>
    <message>
        <source>detection rate so far, as a multiple of that without the change</source>
        <translation>変化がなかった場合に対する、これまでの検出率の倍率</translation>
    </message>
    <message>
        <source>extra fraction of faults found so far, thanks to the change</source>
        <translation>変化のおかげでこれまでに追加で見つかった欠陥の割合</translation>
    </message>
    <message>
        <source>There are too few data to have a rate on each side of a change.</source>
        <translation>変化の前後それぞれの率を求めるには、データが少なすぎます。</translation>
    </message>
    <message>
        <source>The change is held at or after the end of the data, so nothing shows its effect.</source>
        <translation>変化点がデータの終わり以降に固定されているため、その効果は分かりません。</translation>
    </message>
    <message>
        <source>mean time from finding to fixing</source>
        <translation>発見から修正までの平均時間</translation>
    </message>
    <message>
        <source>Needs the fixes by period: a column “fixed” beside the failures, or the resolved dates of a tracker. These data have none.</source>
        <translation>期間ごとの修正数が必要です。故障数の隣の「修正」列か、課題管理の解決日です。このデータにはありません。</translation>
    </message>
    <message>
        <source>It is always fitted by least squares, so it has no likelihood to be ranked by.</source>
        <translation>常に最小二乗法で当てはめるため、順位付けに使う尤度がありません。</translation>
    </message>
    <message>
        <source>effect of one unit of “%1”</source>
        <translation>「%1」1 単位の効果</translation>
    </message>
    <message>
        <source>The effect of an activity ran to the edge of its range: the data do not settle it.</source>
        <translation>ある活動の効果が範囲の端に達しました。データからは定まりません。</translation>
    </message>
    <message>
        <source>Needs failures by period, and beside them columns of the testing done, such as “test hours” or “reviews”. These data have none.</source>
        <translation>期間ごとの故障数と、その隣に「テスト工数」や「レビュー」などテスト作業の列が必要です。このデータにはありません。</translation>
    </message>
    <message>
        <source>Needs a column “%1” of numbers that vary, and the data have none.</source>
        <translation>値の変化する数値列「%1」が必要ですが、データにありません。</translation>
    </message>
    <message>
        <source>Its parameter %1 cannot be held at %2.</source>
        <translation>パラメータ %1 を %2 に固定することはできません。</translation>
    </message>
    <message>
        <source>faults in all, found or not</source>
        <translation>発見済みかどうかを問わない欠陥の総数</translation>
    </message>
    <message>
        <source>sets the share found in a period without any activity</source>
        <translation>活動のない期間に見つかる割合を決める値</translation>
    </message>
    <message>
        <source>Needs at least %1 periods; the data have %2.</source>
        <translation>%1 期間以上必要ですが、データは %2 期間です。</translation>
    </message>
    <message>
        <source>Only the first %1 of the %2 columns were tried.</source>
        <translation>%2 列のうち最初の %1 列だけを試しました。</translation>
    </message>
    <message>
        <source>Needs a column of the effort spent in each period, such as “CPU hours”, “test cases” or “person-days”. These data have none.</source>
        <translation>「CPU 時間」「テストケース」「工数」など、各期間の工数の列が必要です。このデータにはありません。</translation>
    </message>
    <message>
        <source>time at which effort is spent fastest</source>
        <translation>工数が最も速く投入される時点</translation>
    </message>
    <message>
        <source>Its parameter %1 ran to the edge of its range, so it has become %2.</source>
        <translation>パラメータ %1 が範囲の端に達したため、%2になりました。</translation>
    </message>
    <message>
        <source>a Gompertz curve of effort</source>
        <translation>工数のゴンペルツ曲線</translation>
    </message>
    <message>
        <source>No logistic curve follows this effort.</source>
        <translation>この工数に沿うロジスティック曲線はありません。</translation>
    </message>
    <message>
        <source>Needs at least %1 failures; the data have %2.</source>
        <translation>故障が %1 件以上必要ですが、データは %2 件です。</translation>
    </message>
    <message>
        <source>Needs at least %1 different failure times; the data have %2.</source>
        <translation>異なる故障時刻が %1 個以上必要ですが、データは %2 個です。</translation>
    </message>
    <message>
        <source>Its parameter %1 ran to the edge of its range: the data do not settle it.</source>
        <translation>パラメータ %1 が範囲の端に達しました。データからは定まりません。</translation>
    </message>
    <message>
        <source>The curve starts at m(0) = %1, not at 0, which flatters its fit.</source>
        <translation>曲線が 0 でなく m(0) = %1 から始まるため、当てはまりが実際より良く見えます。</translation>
    </message>
    <message>
        <source>These data are impossible at the held values.</source>
        <translation>固定した値では、このデータは起こりえません。</translation>
    </message>
    <message>
        <source>No parameters give these data a finite fit.</source>
        <translation>このデータに有限の当てはめを与えるパラメータはありません。</translation>
    </message>
    <message>
        <source>These data do not yet bound the total under this model, so the total and the faults left are withheld.</source>
        <translation>このモデルではデータから総数がまだ定まらないため、総数と残存欠陥数は示しません。</translation>
    </message>
    <message>
        <source>Its total is below the failures already seen, so it understates what is left.</source>
        <translation>総数がすでに観測された故障数を下回っており、残りを過小に見積もります。</translation>
    </message>
    <message>
        <source>This model describes the gaps between failures, so it needs the time of each. These data are counts.</source>
        <translation>このモデルは故障の間隔を表すため、各故障の時刻が必要です。このデータは件数です。</translation>
    </message>
    <message>
        <source>This curve does not start at zero, so failure times have no likelihood under it. Fit by least squares, or use the exact form.</source>
        <translation>この曲線はゼロから始まらないため、故障時刻の尤度がありません。最小二乗法で当てはめるか、厳密形を使ってください。</translation>
    </message>
    <message>
        <source>AIC</source>
        <translation>AIC</translation>
    </message>
    <message>
        <source>Akaike information criterion: misfit plus a charge for each parameter. Lower is better; a gap under 2 means little.</source>
        <translation>赤池情報量規準。当てはまりの悪さにパラメータ数の罰則を加えたものです。低いほど良く、2 未満の差にはほとんど意味がありません。</translation>
    </message>
    <message>
        <source>AICc</source>
        <translation>AICc</translation>
    </message>
    <message>
        <source>AIC corrected for few failures. Lower is better.</source>
        <translation>故障が少ない場合に補正した AIC。低いほど良好です。</translation>
    </message>
    <message>
        <source>BIC</source>
        <translation>BIC</translation>
    </message>
    <message>
        <source>Bayesian information criterion: like AIC, with a higher charge for each parameter. Lower is better.</source>
        <translation>ベイズ情報量規準。AIC と同様で、パラメータの罰則がより大きいものです。低いほど良好です。</translation>
    </message>
    <message>
        <source>AIC (LS)</source>
        <translation>AIC (LS)</translation>
    </message>
    <message>
        <source>The least-squares counterpart of AIC, not comparable with it. Lower is better.</source>
        <translation>最小二乗法での AIC に当たる値で、AIC とは比べられません。低いほど良好です。</translation>
    </message>
    <message>
        <source>SSE</source>
        <translation>SSE</translation>
    </message>
    <message>
        <source>Sum of the squared gaps between the curve and the running total. Lower is better.</source>
        <translation>曲線と累積数の差の二乗和。低いほど良好です。</translation>
    </message>
    <message>
        <source>MSE</source>
        <translation>MSE</translation>
    </message>
    <message>
        <source>Mean squared gap between the curve and the running total, allowing for the number of parameters. Lower is better.</source>
        <translation>パラメータ数を考慮した、曲線と累積数の差の二乗平均。低いほど良好です。</translation>
    </message>
    <message>
        <source>MAE</source>
        <translation>MAE</translation>
    </message>
    <message>
        <source>Mean gap between the curve and the running total, in failures. Lower is better.</source>
        <translation>曲線と累積数の差の平均（故障数）。低いほど良好です。</translation>
    </message>
    <message>
        <source>MRE</source>
        <translation>MRE</translation>
    </message>
    <message>
        <source>Mean gap as a share of the running total. Lower is better.</source>
        <translation>累積数に対する差の割合の平均。低いほど良好です。</translation>
    </message>
    <message>
        <source>NRMSE</source>
        <translation>NRMSE</translation>
    </message>
    <message>
        <source>Root mean squared gap as a share of the mean running total. Lower is better.</source>
        <translation>累積数の平均に対する、差の二乗平均平方根。低いほど良好です。</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>Share of the running total&apos;s variation that the curve explains. Closer to 1 is better.</source>
        <translation>累積数の変動のうち曲線で説明できる割合。1 に近いほど良好です。</translation>
    </message>
    <message>
        <source>PRR</source>
        <translation>PRR</translation>
    </message>
    <message>
        <source>Predictive ratio risk: squared gaps relative to the curve, hard on underestimates. Lower is better.</source>
        <translation>予測比リスク。曲線に対する相対的な差の二乗で、過小推定に厳しい指標です。低いほど良好です。</translation>
    </message>
    <message>
        <source>PP</source>
        <translation>PP</translation>
    </message>
    <message>
        <source>Predictive power: squared gaps relative to the data, hard on overestimates. Lower is better.</source>
        <translation>予測力。データに対する相対的な差の二乗で、過大推定に厳しい指標です。低いほど良好です。</translation>
    </message>
    <message>
        <source>Theil</source>
        <translation>Theil</translation>
    </message>
    <message>
        <source>Theil&apos;s statistic: the size of the gaps relative to the size of the data. Lower is better.</source>
        <translation>タイルの統計量。データの大きさに対する差の大きさです。低いほど良好です。</translation>
    </message>
    <message>
        <source>KS</source>
        <translation>KS</translation>
    </message>
    <message>
        <source>Kolmogorov-Smirnov distance: the largest gap between the observed and the fitted share of failures. Lower is better.</source>
        <translation>コルモゴロフ・スミルノフ距離。故障の割合の観測値と当てはめ値の最大の差です。低いほど良好です。</translation>
    </message>
    <message>
        <source>The chosen window holds too few failures: a fit needs at least %1, spread over time.</source>
        <translation>選んだ範囲の故障が少なすぎます。当てはめには、時間的に散らばった %1 件以上が必要です。</translation>
    </message>
    <message>
        <source>earlier periods or gaps that it looks at</source>
        <translation>参照する過去の期間または間隔の数</translation>
    </message>
    <message>
        <source>price of large weights; more gives a smoother model</source>
        <translation>大きな重みへの罰則。増やすほど滑らかになります</translation>
    </message>
    <message>
        <source>units in the hidden layer</source>
        <translation>隠れ層のユニット数</translation>
    </message>
    <message>
        <source>passes over the data</source>
        <translation>データの反復回数</translation>
    </message>
    <message>
        <source>steps that tune the membership functions</source>
        <translation>メンバーシップ関数を調整する回数</translation>
    </message>
    <message>
        <source>generations of the search</source>
        <translation>探索の世代数</translation>
    </message>
    <message>
        <source>highest degree of the polynomials</source>
        <translation>多項式の最高次数</translation>
    </message>
    <message>
        <source>sharpness of the kernel</source>
        <translation>カーネルの鋭さ</translation>
    </message>
    <message>
        <source>trees in the forest</source>
        <translation>森の木の数</translation>
    </message>
    <message>
        <source>fewest examples in a leaf</source>
        <translation>葉の最少事例数</translation>
    </message>
    <message>
        <source>price of straying from the curve</source>
        <translation>曲線から離れることへの罰則</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>低</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>中</translation>
    </message>
    <message>
        <source>High</source>
        <translation>高</translation>
    </message>
    <message>
        <source>if the last step is %1 and the trend is %2, the next is %3% of the recent level</source>
        <translation>直前が「%1」で傾向が「%2」なら、次は直近の水準の %3%</translation>
    </message>
    <message>
        <source>Neural network</source>
        <translation>ニューラルネット</translation>
    </message>
    <message>
        <source>A network with one hidden layer learns the next step from the last few, by back-propagation.</source>
        <translation>隠れ層 1 つのネットワークが、誤差逆伝播で直近の数点から次の点を学習します。</translation>
    </message>
    <message>
        <source>Radial basis network</source>
        <translation>動径基底ネット</translation>
    </message>
    <message>
        <source>Sorts the past into typical situations, and expects what followed those most like today.</source>
        <translation>過去を典型的な状況に分け、現在に最も近い状況の後に起きたことを見込みます。</translation>
    </message>
    <message>
        <source>Functional link</source>
        <translation>関数リンク</translation>
    </message>
    <message>
        <source>A network with no hidden layer, on Chebyshev polynomials of the last few steps.</source>
        <translation>直近の数点のチェビシェフ多項式を使う、隠れ層のないネットワーク。</translation>
    </message>
    <message>
        <source>Swarm network</source>
        <translation>粒子群ネット</translation>
    </message>
    <message>
        <source>The neural network, with its weights found by a particle swarm.</source>
        <translation>重みを粒子群最適化で求めるニューラルネット。</translation>
    </message>
    <message>
        <source>Genetic network</source>
        <translation>遺伝的ネット</translation>
    </message>
    <message>
        <source>The neural network, with its weights found by a genetic algorithm.</source>
        <translation>重みを遺伝的アルゴリズムで求めるニューラルネット。</translation>
    </message>
    <message>
        <source>Grey wolf network</source>
        <translation>灰色オオカミネット</translation>
    </message>
    <message>
        <source>The neural network, with its weights found by the grey wolf optimiser.</source>
        <translation>重みを灰色オオカミ最適化で求めるニューラルネット。</translation>
    </message>
    <message>
        <source>Swarm functional link</source>
        <translation>粒子群関数リンク</translation>
    </message>
    <message>
        <source>The functional link network, with its weights found by a particle swarm.</source>
        <translation>重みを粒子群最適化で求める関数リンクネットワーク。</translation>
    </message>
    <message>
        <source>Extreme learning</source>
        <translation>エクストリーム学習</translation>
    </message>
    <message>
        <source>A particle swarm chooses a hidden layer, and ridge regression the output.</source>
        <translation>粒子群が隠れ層を選び、リッジ回帰が出力を決めます。</translation>
    </message>
    <message>
        <source>Fuzzy rules</source>
        <translation>ファジィ規則</translation>
    </message>
    <message>
        <source>Nine rules over Low, Medium and High, which it shows in words.</source>
        <translation>低・中・高についての 9 つの規則を、言葉で示します。</translation>
    </message>
    <message>
        <source>Neuro-fuzzy</source>
        <translation>ニューロファジィ</translation>
    </message>
    <message>
        <source>The fuzzy rules, with the meaning of Low, Medium and High learned too.</source>
        <translation>低・中・高の意味も学習するファジィ規則。</translation>
    </message>
    <message>
        <source>Support vectors</source>
        <translation>サポートベクター</translation>
    </message>
    <message>
        <source>A kernel regression that single bursts sway little.</source>
        <translation>単発の急増に左右されにくいカーネル回帰。</translation>
    </message>
    <message>
        <source>Random forest</source>
        <translation>ランダムフォレスト</translation>
    </message>
    <message>
        <source>The mean of many decision trees, each grown on a resample of the past.</source>
        <translation>過去の再標本からそれぞれ育てた多数の決定木の平均。</translation>
    </message>
    <message>
        <source>Ensemble</source>
        <translation>アンサンブル</translation>
    </message>
    <message>
        <source>The mean of the neural network, the support vectors and the random forest.</source>
        <translation>ニューラルネット、サポートベクター、ランダムフォレストの平均。</translation>
    </message>
    <message>
        <source>Curve and network</source>
        <translation>曲線とネット</translation>
    </message>
    <message>
        <source>A network corrects the extended log-logistic curve, and pays for straying from it.</source>
        <translation>ネットワークが拡張対数ロジスティック曲線を補正します。曲線から離れるほど罰則を受けます。</translation>
    </message>
    <message>
        <source>Curve and judgement</source>
        <translation>曲線と判断</translation>
    </message>
    <message>
        <source>For early testing: your judgement of the project steers the total of the extended log-logistic curve.</source>
        <translation>テスト初期向け。プロジェクトについての判断が、拡張対数ロジスティック曲線の総数を導きます。</translation>
    </message>
    <message>
        <source>rate at which a hidden fault is found, per unit of effort</source>
        <translation>工数 1 単位あたりの、潜在欠陥が見つかる率</translation>
    </message>
    <message>
        <source>Logistic effort</source>
        <translation>ロジスティック工数</translation>
    </message>
    <message>
        <source>Faults are found in step with the effort spent, which rises, peaks and runs out. Needs a column of effort.</source>
        <translation>欠陥は、増えてピークを迎え尽きていく工数に応じて見つかります。工数の列が必要です。</translation>
    </message>
    <message>
        <source>Effort with a change</source>
        <translation>変化点付き工数</translation>
    </message>
    <message>
        <source>As logistic effort, but after a change each unit of effort finds faults at another rate.</source>
        <translation>ロジスティック工数と同様ですが、変化点の後は工数あたりの発見率が変わります。</translation>
    </message>
    <message>
        <source>Failures are not clearly slowing yet, so the total is withheld.</source>
        <translation>故障はまだはっきりとは減速していないため、総数は示しません。</translation>
    </message>
    <message>
        <source>These data do not yet bound the total, so it is withheld.</source>
        <translation>データから総数がまだ定まらないため、示しません。</translation>
    </message>
    <message>
        <source>recent failure rate</source>
        <translation>直近の故障率</translation>
    </message>
    <message>
        <source>overall failure rate</source>
        <translation>全体の故障率</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>推奨</translation>
    </message>
    <message>
        <source>Blends the recent failure rate, the overall rate and four growth models. Its range allows for the bursts of real testing.</source>
        <translation>直近の故障率、全体の故障率、4 つの成長モデルを混ぜます。範囲は実際のテストの波を見込んでいます。</translation>
    </message>
    <message>
        <source>“%1” is no holiday. Write a day as 2026-05-01, and up to a year of them as 2026-12-24..2026-12-31.</source>
        <translation>「%1」は休日として読めません。1 日は 2026-05-01、1 年以内の連続は 2026-12-24..2026-12-31 のように書きます。</translation>
    </message>
    <message>
        <source>The file is damaged or incomplete: its compressed data cannot be read.</source>
        <translation>ファイルが壊れているか不完全です。圧縮データを読めません。</translation>
    </message>
    <message>
        <source>The archive holds more than %1 files, which is the limit.</source>
        <translation>アーカイブのファイル数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>The file is protected by a password. Save a copy without one.</source>
        <translation>ファイルはパスワードで保護されています。パスワードなしの複製を保存してください。</translation>
    </message>
    <message>
        <source>The data could not be compressed.</source>
        <translation>データを圧縮できませんでした。</translation>
    </message>
    <message>
        <source>Row %1: a CASRE row needs the next interval number, a count, a length above 0 and a severity.</source>
        <translation>%1 行目: CASRE の行には、次の区間番号、件数、0 より大きい長さ、重大度が必要です。</translation>
    </message>
    <message>
        <source>Archives are nested more than %1 deep, which is the limit.</source>
        <translation>アーカイブの入れ子が上限の %1 段を超えています。</translation>
    </message>
    <message>
        <source>This kind of office document cannot be read. Save the table as xlsx or CSV.</source>
        <translation>この種類のオフィス文書は読めません。表を xlsx か CSV で保存してください。</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>そのファイルはありません。</translation>
    </message>
    <message>
        <source>This is a folder. Choose the files in it.</source>
        <translation>これはフォルダーです。中のファイルを選んでください。</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>ファイルを読めません: %1。</translation>
    </message>
    <message>
        <source>The archive is empty.</source>
        <translation>アーカイブは空です。</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding.</source>
        <translation>「%1」は既知の文字コードではありません。</translation>
    </message>
    <message>
        <source>This is a binary file, not a table or a log. Export the failures as CSV or as a workbook.</source>
        <translation>これは表やログではなくバイナリファイルです。故障を CSV かブックでエクスポートしてください。</translation>
    </message>
    <message>
        <source>Row %1: a quotation mark opens a cell, and none closes it.</source>
        <translation>%1 行目: 引用符で始まったセルが閉じていません。</translation>
    </message>
    <message>
        <source>The JSON holds no list of records.</source>
        <translation>JSON に記録のリストがありません。</translation>
    </message>
    <message>
        <source>Line %1: the JSON is not a list of records.</source>
        <translation>%1 行目: JSON が記録のリストではありません。</translation>
    </message>
    <message>
        <source>Line %1: the JSON stops short. Was the download cut off?</source>
        <translation>%1 行目: JSON が途中で終わっています。ダウンロードが中断されていませんか。</translation>
    </message>
    <message>
        <source>Line %1: the JSON closes a bracket that is not open.</source>
        <translation>%1 行目: 開いていない括弧を JSON が閉じています。</translation>
    </message>
    <message>
        <source>Line %1: the JSON is nested more than %2 deep, which is the limit.</source>
        <translation>%1 行目: JSON の入れ子が上限の %2 段を超えています。</translation>
    </message>
    <message>
        <source>This looks like a log, but its lines have no level such as ERROR. Give a log pattern that matches only the failures.</source>
        <translation>ログのようですが、行に ERROR などのレベルがありません。故障だけに一致するログパターンを指定してください。</translation>
    </message>
    <message>
        <source>The log pattern is not a regular expression: %1.</source>
        <translation>ログパターンが正規表現ではありません: %1。</translation>
    </message>
    <message>
        <source>The log pattern needs a group for the timestamp: (?&lt;time&gt;…).</source>
        <translation>ログパターンにはタイムスタンプのグループ (?&lt;time&gt;…) が必要です。</translation>
    </message>
    <message>
        <source>No line matches the log pattern.</source>
        <translation>ログパターンに一致する行がありません。</translation>
    </message>
    <message>
        <source>stack traces and other continued lines</source>
        <translation>スタックトレースなどの継続行</translation>
    </message>
    <message>
        <source>not matching the pattern</source>
        <translation>パターンに不一致</translation>
    </message>
    <message>
        <source>The log gives no year. Its last lines were taken to be from %1.</source>
        <translation>ログに年がありません。最後の行を %1 年としました。</translation>
    </message>
    <message>
        <source>The table has more than %1 rows, which is the limit.</source>
        <translation>表の行数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>Row %1 has more than %2 columns, which is the limit.</source>
        <translation>%1 行目の列数が上限の %2 を超えています。</translation>
    </message>
    <message>
        <source>It holds more than 1 GiB of data, which is the limit.</source>
        <translation>データが上限の 1 GiB を超えています。</translation>
    </message>
    <message>
        <source>There is not enough memory to read it.</source>
        <translation>読み込むためのメモリが足りません。</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: %3</source>
        <translation>%1 行目、列「%2」: %3</translation>
    </message>
    <message numerus="yes">
        <source>%1 Further down, %n more cell(s) need mending.</source>
        <translation>
            <numerusform>%1 この下にも修正の必要なセルが %n 個あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>There are exactly %1 records, which is where many exports stop. Are some missing?</source>
        <translation>記録がちょうど %1 件です。多くのエクスポートはこの件数で止まります。欠けていませんか。</translation>
    </message>
    <message numerus="yes">
        <source>Only “%1” was read, and not the %n other file(s) with it.</source>
        <translation>
            <numerusform>「%1」だけを読み、一緒にあったほかの %n 個のファイルは読んでいません。</numerusform>
        </translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>列 %1</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>「%1」</translation>
    </message>
    <message>
        <source>Both %1 and %2 could count failures. Only the first was read.</source>
        <translation>%1と%2のどちらも故障数と考えられます。前者だけを読みました。</translation>
    </message>
    <message>
        <source>From row %1, %2 is not the running total of %3. Only %4 was read.</source>
        <translation>%1 行目から、%2が%3の累積になっていません。%4だけを読みました。</translation>
    </message>
    <message>
        <source>No column gives the time, so each row was read as one period.</source>
        <translation>時間の列がないため、各行を 1 期間として読みました。</translation>
    </message>
    <message>
        <source>No column is clearly the number of failures. Name it “failures” or “cumulative failures”.</source>
        <translation>故障数とはっきり分かる列がありません。「故障数」か「累積故障数」と名付けてください。</translation>
    </message>
    <message>
        <source>No columns of times and failures were found. Head them, for example, “week” and “failures”, or “time between failures”.</source>
        <translation>時間と故障の列が見つかりません。たとえば「週」と「故障数」、または「故障間隔」と見出しを付けてください。</translation>
    </message>
    <message>
        <source>The counts in %1 never fall. They were read as failures per period; if they are a running total, say so on the Data page.</source>
        <translation>%1の件数は一度も減りません。期間ごとの故障数として読みましたが、累積数ならデータページで指定してください。</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the running total of failures.</source>
        <translation>値から判断して、%1は累積故障数です。</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the failures in each period.</source>
        <translation>値から判断して、%1は各期間の故障数です。</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the end of each period.</source>
        <translation>値から判断して、%1は各期間の終わりです。</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the time of each failure.</source>
        <translation>値から判断して、%1は各故障の時刻です。</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the length of each period.</source>
        <translation>値から判断して、%1は各期間の長さです。</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the time between failures.</source>
        <translation>値から判断して、%1は故障間隔です。</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: “%3” could have the day or the month first, and no date in the file settles it. Choose the date order.</source>
        <translation>%1 行目、列「%2」:「%3」は日と月のどちらが先か分からず、ファイル内の日付からも決まりません。日付の順序を選んでください。</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) look as if a spreadsheet swapped day and month, such as %2 in row %3. The import options can swap them back.</source>
        <translation>
            <numerusform>「%1」の %n 個のセルは、表計算ソフトが日と月を入れ替えたように見えます（%3 行目の %2 など）。読み込みオプションで元に戻せます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, column “%2”: “%3” is no real date, if it is written like the others.</source>
        <translation>%1 行目、列「%2」: ほかと同じ書式だとすると、「%3」は実在しない日付です。</translation>
    </message>
    <message>
        <source>The dates in “%1” do not tell day from month. They were read like those in “%2”.</source>
        <translation>「%1」の日付は日と月を区別できません。「%2」と同じ順序で読みました。</translation>
    </message>
    <message>
        <source>“%1” could hold a decimal mark or a thousands mark. It was read as %2.</source>
        <translation>「%1」の記号は小数点とも桁区切りとも取れます。%2 と読みました。</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: “%3” is not a number of at least 0.</source>
        <translation>%1 行目、列「%2」:「%3」は 0 以上の数値ではありません。</translation>
    </message>
    <message>
        <source>totals</source>
        <translation>合計行</translation>
    </message>
    <message>
        <source>no count yet</source>
        <translation>件数が未記入</translation>
    </message>
    <message numerus="yes">
        <source>The last %n period(s) had no count. Enter 0 for a period that was tested without a failure.</source>
        <translation>
            <numerusform>最後の %n 期間に件数がありませんでした。故障なくテストした期間には 0 を入力してください。</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1: an indicator is 0 or 1, not %2.</source>
        <translation>%1 行目: 指示変数は 0 か 1 で、%2 ではありません。</translation>
    </message>
    <message>
        <source>The table mixes counts with exact failure times. Each exact failure was counted in the period that it ends.</source>
        <translation>表に件数と正確な故障時刻が混在しています。時刻のある故障は、それで終わる期間に数えました。</translation>
    </message>
    <message>
        <source>No column is headed “Created”, so the dates in column %1 were used.</source>
        <translation>「作成日」という列がないため、列 %1 の日付を使いました。</translation>
    </message>
    <message>
        <source>The records have no dates. Export them again with the column “Created” or “Opened”.</source>
        <translation>記録に日付がありません。「作成日」の列を含めてエクスポートし直してください。</translation>
    </message>
    <message>
        <source>No column says when each report was created; “%1” is a later date, and would put the failures at the wrong time. Export again with the column “Created” or “Opened”.</source>
        <translation>各報告の作成日を示す列がありません。「%1」はそれより後の日付で、故障の時期がずれます。「作成日」の列を含めてエクスポートし直してください。</translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header, and no date where the others have one. Does a cell hold the separator without quotation marks?</source>
        <translation>%1 行目は見出しよりセルが多く、ほかの行にある位置に日付がありません。引用符なしで区切り文字を含むセルがありませんか。</translation>
    </message>
    <message>
        <source>titles and notes</source>
        <translation>表題と注記</translation>
    </message>
    <message>
        <source>on more than one page</source>
        <translation>複数のページに重複</translation>
    </message>
    <message>
        <source>There is no sheet “%1”. The workbook has: %2.</source>
        <translation>シート「%1」はありません。ブックにあるのは %2 です。</translation>
    </message>
    <message>
        <source>The workbook has no sheets.</source>
        <translation>ブックにシートがありません。</translation>
    </message>
    <message numerus="yes">
        <source>The sheet “%1” was read. Failures are also on %n other sheet(s), which the import options can choose.</source>
        <translation>
            <numerusform>シート「%1」を読みました。ほかの %n 枚のシートにも故障があり、読み込みオプションで選べます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1 has more cells than the table has columns: “%2” is left over. Does a number hold the separator?</source>
        <translation>%1 行目のセルが表の列数より多く、「%2」が余ります。区切り文字を含む数値がありませんか。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルは空です。</translation>
    </message>
    <message>
        <source>There is no header in row %1.</source>
        <translation>%1 行目に見出しがありません。</translation>
    </message>
    <message>
        <source>A second table starts at row %1. Only the first was read.</source>
        <translation>%1 行目から 2 つ目の表が始まります。最初の表だけを読みました。</translation>
    </message>
    <message>
        <source>a second table</source>
        <translation>2 つ目の表</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 に書き込めません: %2。</translation>
    </message>
    <message>
        <source>an object, in braces</source>
        <translation>波括弧で囲んだオブジェクト</translation>
    </message>
    <message>
        <source>There is no field “%1”. Did you mean “%2”?</source>
        <translation>項目「%1」はありません。「%2」ではありませんか。</translation>
    </message>
    <message>
        <source>There is no field “%1”. The fields here are: %2.</source>
        <translation>項目「%1」はありません。ここで使える項目: %2。</translation>
    </message>
    <message>
        <source>a list, in square brackets</source>
        <translation>角括弧で囲んだリスト</translation>
    </message>
    <message>
        <source>text, in quotation marks</source>
        <translation>引用符で囲んだ文字列</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true か false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>above 0</source>
        <translation>0 より大きい値</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>%1 以上</translation>
    </message>
    <message>
        <source>below 1</source>
        <translation>1 未満</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>%1 以下</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1 のいずれか</translation>
    </message>
    <message>
        <source>The file is damaged: “%1” is missing or invalid.</source>
        <translation>ファイルが壊れています。「%1」がないか無効です。</translation>
    </message>
    <message>
        <source>“%1” is missing. It must be %2.</source>
        <translation>「%1」がありません。%2にしてください。</translation>
    </message>
    <message>
        <source>“%1” must be %2.</source>
        <translation>「%1」は%2にしてください。</translation>
    </message>
    <message>
        <source>This is not a Plateau project, or it is damaged: it has no readable project.json.</source>
        <translation>Plateau のプロジェクトではないか、壊れています。読める project.json がありません。</translation>
    </message>
    <message>
        <source>The project was saved by a newer Plateau, in format %1; this one reads up to format %2. Update Plateau to open it.</source>
        <translation>このプロジェクトは新しい Plateau が形式 %1 で保存したものです。この版が読めるのは形式 %2 までです。開くには Plateau を更新してください。</translation>
    </message>
    <message>
        <source>The project uses the model “%1”, which this Plateau lacks. Update Plateau to open it.</source>
        <translation>プロジェクトが使うモデル「%1」はこの Plateau にありません。開くには Plateau を更新してください。</translation>
    </message>
    <message>
        <source>This is not a Plateau project, or it is damaged: it is no zip file.</source>
        <translation>Plateau のプロジェクトではないか、壊れています。zip ファイルではありません。</translation>
    </message>
    <message>
        <source>Saving was cancelled.</source>
        <translation>保存を中止しました。</translation>
    </message>
    <message>
        <source>the id of a model, as “plateau models” lists them</source>
        <translation>「plateau models」が示すモデルの ID</translation>
    </message>
    <message>
        <source>given together with “parameters”</source>
        <translation>「parameters」と一緒に指定するよう</translation>
    </message>
    <message>
        <source>within the range of this parameter</source>
        <translation>このパラメータの範囲内</translation>
    </message>
    <message>
        <source>one number, or a range as [low, high]</source>
        <translation>1 つの数値か、[下限, 上限] の範囲</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>%1 行目は正しい JSON ではありません: %2。</translation>
    </message>
    <message>
        <source>A scenario is one JSON object, in braces.</source>
        <translation>シナリオは波括弧で囲んだ 1 つの JSON オブジェクトです。</translation>
    </message>
    <message>
        <source>This is a scenario for a team, and not for a release.</source>
        <translation>これはリリースではなくチームのシナリオです。</translation>
    </message>
    <message>
        <source>This is a scenario for a release, and not for a team.</source>
        <translation>これはチームではなくリリースのシナリオです。</translation>
    </message>
    <message>
        <source>Rows: %1 new, %2 changed, %3 gone.</source>
        <translation>行: 追加 %1、変更 %2、削除 %3。</translation>
    </message>
    <message numerus="yes">
        <source>Your edits of %n row(s) were kept.</source>
        <translation>
            <numerusform>%n 行への編集は引き継ぎました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Your edits of %n row(s) gave way to the file; Undo brings them back.</source>
        <translation>
            <numerusform>%n 行への編集はファイルの内容で置き換わりました。「元に戻す」で復元できます。</numerusform>
        </translation>
    </message>
    <message>
        <source>The table is of another kind now, so its filters were reset.</source>
        <translation>表の種類が変わったため、フィルターを解除しました。</translation>
    </message>
    <message>
        <source>Failures: %1, before %2.</source>
        <translation>故障数: %1（以前は %2）。</translation>
    </message>
    <message>
        <source>Data: Alan Wood, Tandem Technical Report 96.1, as tabled by Haque and Ahmad (2022).</source>
        <translation>データ: Alan Wood, Tandem Technical Report 96.1（Haque, Ahmad (2022) の表による）。</translation>
    </message>
    <message>
        <source>Tandem release 1</source>
        <translation>Tandem リリース 1</translation>
    </message>
    <message>
        <source>Weekly counts from a real system test</source>
        <translation>実際のシステムテストの週次件数</translation>
    </message>
    <message>
        <source>Tandem release 2</source>
        <translation>Tandem リリース 2</translation>
    </message>
    <message>
        <source>The next release, with a slower start</source>
        <translation>立ち上がりの遅い次のリリース</translation>
    </message>
    <message>
        <source>Synthetic failure times</source>
        <translation>合成の故障時刻</translation>
    </message>
    <message>
        <source>Simulated hours between failures</source>
        <translation>模擬した故障間隔（時間）</translation>
    </message>
    <message>
        <source>Synthetic data: drawn from the Goel-Okumoto model with 120 faults. No real system is behind them.</source>
        <translation>合成データ: 欠陥 120 件の Goel-Okumoto モデルから生成しました。実在のシステムではありません。</translation>
    </message>
    <message>
        <source>Synthetic effort</source>
        <translation>合成の工数</translation>
    </message>
    <message>
        <source>Simulated activities and fixes</source>
        <translation>模擬した活動と修正</translation>
    </message>
    <message>
        <source>Synthetic data: 220 faults, found through test hours and reviews, and fixed after a delay. No real system is behind them.</source>
        <translation>合成データ: 欠陥 220 件をテスト時間とレビューで発見し、遅れて修正します。実在のシステムではありません。</translation>
    </message>
    <message>
        <source>size of the software, beside your others</source>
        <translation>ほかの製品と比べたソフトウェアの規模</translation>
    </message>
    <message>
        <source>its complexity</source>
        <translation>その複雑さ</translation>
    </message>
    <message>
        <source>the team&apos;s experience</source>
        <translation>チームの経験</translation>
    </message>
    <message>
        <source>your guess at the faults in all; 0 for none</source>
        <translation>欠陥の総数の見当。なければ 0</translation>
    </message>
    <message>
        <source>faults in all, by the judgement alone</source>
        <translation>判断だけによる欠陥の総数</translation>
    </message>
    <message>
        <source>It needs at least %1 periods or failure times to learn from.</source>
        <translation>学習には %1 個以上の期間または故障時刻が必要です。</translation>
    </message>
    <message>
        <source>how far its answers are followed, as judged on the last fifth of the data</source>
        <translation>データの最後の 5 分の 1 で判定した、その答えに従う度合い</translation>
    </message>
    <message>
        <source>Activities, geometric</source>
        <translation>活動（幾何）</translation>
    </message>
    <message>
        <source>Each period finds a share of the hidden faults, which grows with the testing done in it.</source>
        <translation>各期間は潜在欠陥の一定の割合を見つけ、その割合はテスト作業が多いほど増えます。</translation>
    </message>
    <message>
        <source>Activities, binomial</source>
        <translation>活動（負の二項）</translation>
    </message>
    <message>
        <source>The share found grows with the testing done, and also rises at first as testers learn.</source>
        <translation>見つかる割合はテスト作業が多いほど増え、初めは習熟によっても上がります。</translation>
    </message>
    <message>
        <source>Activities, Weibull</source>
        <translation>活動（ワイブル）</translation>
    </message>
    <message>
        <source>The share found grows with the testing done, and also rises steadily from period to period.</source>
        <translation>見つかる割合はテスト作業が多いほど増え、期間を追って着実にも上がります。</translation>
    </message>
    <message>
        <source>Change point</source>
        <translation>変化点</translation>
    </message>
    <message>
        <source>Faults are found at one rate until something changes, such as a tool or the team, and at another after it.</source>
        <translation>ツールやチームなどが変わるまでは一定の率で、その後は別の率で欠陥が見つかります。</translation>
    </message>
    <message>
        <source>rate at which a hidden fault is found before the change</source>
        <translation>変化の前に潜在欠陥が見つかる率</translation>
    </message>
    <message>
        <source>that rate after the change</source>
        <translation>変化の後のその率</translation>
    </message>
    <message>
        <source>time of the change</source>
        <translation>変化の時点</translation>
    </message>
    <message>
        <source>Constant rate</source>
        <translation>一定率</translation>
    </message>
    <message>
        <source>No growth at all. A growth model that does not fit clearly better than this one has shown nothing.</source>
        <translation>成長がまったくない場合です。これより明らかに良く当てはまらない成長モデルは、何も示していません。</translation>
    </message>
    <message>
        <source>failures per unit of time</source>
        <translation>単位時間あたりの故障数</translation>
    </message>
    <message>
        <source>Delayed S</source>
        <translation>遅延 S 字</translation>
    </message>
    <message>
        <source>Pinning down a fault takes time, so reports start slowly, peak, and then fade.</source>
        <translation>欠陥の特定に時間がかかるため、報告はゆっくり始まり、ピークを迎えて減っていきます。</translation>
    </message>
    <message>
        <source>rate of noticing, and of isolating, a fault</source>
        <translation>欠陥に気付く率、および特定する率</translation>
    </message>
    <message>
        <source>Detection-correction</source>
        <translation>検出と修正</translation>
    </message>
    <message>
        <source>Each fault is fixed some time after it is found, which gives the open backlog. Needs the fixes as well as the failures.</source>
        <translation>各欠陥は発見からしばらくして修正され、そこから未修正数が分かります。故障数に加えて修正数が必要です。</translation>
    </message>
    <message>
        <source>rate at which a hidden fault is found</source>
        <translation>潜在欠陥が見つかる率</translation>
    </message>
    <message>
        <source>rate at which a found fault is fixed</source>
        <translation>見つかった欠陥が修正される率</translation>
    </message>
    <message>
        <source>the Goel-Okumoto model</source>
        <translation>Goel-Okumoto モデル</translation>
    </message>
    <message>
        <source>Extended log-logistic</source>
        <translation>拡張対数ロジスティック</translation>
    </message>
    <message>
        <source>Shapes the start and the end of testing separately, so it can follow a steady stretch and then a sharp drop.</source>
        <translation>テストの序盤と終盤を別々に形作るため、横ばいの後の急減にも沿えます。</translation>
    </message>
    <message>
        <source>the Fréchet model</source>
        <translation>フレシェモデル</translation>
    </message>
    <message>
        <source>time around which the curve bends</source>
        <translation>曲線が曲がるおよその時点</translation>
    </message>
    <message>
        <source>how sharply failures fade after the bend</source>
        <translation>曲がった後に故障が減る急さ</translation>
    </message>
    <message>
        <source>a power law that stops abruptly</source>
        <translation>突然止まるべき乗則</translation>
    </message>
    <message>
        <source>shapes the start, which grows as t^(b·theta)</source>
        <translation>t^(b·theta) で増える序盤の形</translation>
    </message>
    <message>
        <source>Fréchet</source>
        <translation>フレシェ</translation>
    </message>
    <message>
        <source>Almost nothing is found at first, and then a rush fades very slowly. Often the most cautious model.</source>
        <translation>初めはほとんど見つからず、その後の急増がごくゆっくり収まります。最も慎重なモデルになりがちです。</translation>
    </message>
    <message>
        <source>time by which 37% of the faults are found</source>
        <translation>欠陥の 37% が見つかるまでの時間</translation>
    </message>
    <message>
        <source>the smaller, the longer the tail</source>
        <translation>小さいほど裾が長くなります</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>ガンマ</translation>
    </message>
    <message>
        <source>A fault passes several stages before it is reported. One stage is Goel-Okumoto, and two are delayed S.</source>
        <translation>欠陥は報告までにいくつかの段階を経ます。1 段階なら Goel-Okumoto、2 段階なら遅延 S 字です。</translation>
    </message>
    <message>
        <source>mean length of a stage</source>
        <translation>1 段階の平均の長さ</translation>
    </message>
    <message>
        <source>number of stages; below 1, a burst at the start</source>
        <translation>段階の数。1 未満なら初めに集中します</translation>
    </message>
    <message>
        <source>Geometric</source>
        <translation>幾何</translation>
    </message>
    <message>
        <source>Each fix lowers the failure rate by the same percentage, so failures never quite end. Needs failure times.</source>
        <translation>修正のたびに故障率が同じ割合で下がるため、故障は完全にはなくなりません。故障時刻が必要です。</translation>
    </message>
    <message>
        <source>share of the failure rate that is left after each fix</source>
        <translation>修正のたびに残る故障率の割合</translation>
    </message>
    <message>
        <source>failure rate at the start</source>
        <translation>初期の故障率</translation>
    </message>
    <message>
        <source>a constant rate</source>
        <translation>一定率</translation>
    </message>
    <message>
        <source>Goel-Okumoto</source>
        <translation>Goel-Okumoto</translation>
    </message>
    <message>
        <source>Every fault is equally easy to find, so failures slow down from the first day.</source>
        <translation>どの欠陥も同じように見つけやすく、故障は初日から減っていきます。</translation>
    </message>
    <message>
        <source>Inflection S</source>
        <translation>習熟 S 字</translation>
    </message>
    <message>
        <source>Some faults hide others, and testers learn, so finding speeds up before it slows.</source>
        <translation>欠陥がほかの欠陥を隠し、テスト担当者も習熟するため、発見は速まってから遅くなります。</translation>
    </message>
    <message>
        <source>rate at which a hidden fault is found, at full speed</source>
        <translation>最高速のときに潜在欠陥が見つかる率</translation>
    </message>
    <message>
        <source>how slow the start is; 0 for no slow start</source>
        <translation>立ち上がりの遅さ。遅れがなければ 0</translation>
    </message>
    <message>
        <source>a plain logistic curve</source>
        <translation>単純なロジスティック曲線</translation>
    </message>
    <message>
        <source>Jelinski-Moranda</source>
        <translation>Jelinski-Moranda</translation>
    </message>
    <message>
        <source>There is a fixed number of faults, all equally harmful, and each fix lowers the failure rate by the same step. Needs failure times.</source>
        <translation>欠陥の数は一定で影響も等しく、修正のたびに故障率が同じ幅で下がります。故障時刻が必要です。</translation>
    </message>
    <message>
        <source>faults at the start</source>
        <translation>初期の欠陥数</translation>
    </message>
    <message>
        <source>a model in which every fault has been found</source>
        <translation>すべての欠陥が発見済みのモデル</translation>
    </message>
    <message>
        <source>failure rate of each fault</source>
        <translation>欠陥 1 件の故障率</translation>
    </message>
    <message>
        <source>Log-logistic</source>
        <translation>対数ロジスティック</translation>
    </message>
    <message>
        <source>Finding speeds up as testers learn, and then slows as only the hard faults are left.</source>
        <translation>習熟につれて発見が速まり、難しい欠陥だけが残ると遅くなります。</translation>
    </message>
    <message>
        <source>time by which half the faults are found</source>
        <translation>欠陥の半分が見つかるまでの時間</translation>
    </message>
    <message>
        <source>below 1, a burst at the start; above 1, a slow start</source>
        <translation>1 未満なら初めに集中、1 を超えれば遅い立ち上がり</translation>
    </message>
    <message>
        <source>Log-normal</source>
        <translation>対数正規</translation>
    </message>
    <message>
        <source>Times to find a fault spread over orders of magnitude, so a quick rise is followed by a long tail.</source>
        <translation>発見までの時間が何桁にもわたるため、急な立ち上がりの後に長い裾が続きます。</translation>
    </message>
    <message>
        <source>logarithm of the time by which half the faults are found</source>
        <translation>欠陥の半分が見つかるまでの時間の対数</translation>
    </message>
    <message>
        <source>spread of those logarithms</source>
        <translation>その対数のばらつき</translation>
    </message>
    <message>
        <source>effort that will be spent in all</source>
        <translation>最終的に投入される工数</translation>
    </message>
    <message>
        <source>how slowly effort starts</source>
        <translation>工数の立ち上がりの遅さ</translation>
    </message>
    <message>
        <source>rate at which effort builds up</source>
        <translation>工数が増えていく率</translation>
    </message>
    <message>
        <source>skew of the effort curve; 1 for a plain logistic</source>
        <translation>工数曲線の歪み。単純なロジスティックなら 1</translation>
    </message>
    <message>
        <source>Loglog</source>
        <translation>二重対数</translation>
    </message>
    <message>
        <source>Finding gets ever more effective towards the end, so the last faults go quickly. Often the most optimistic model.</source>
        <translation>終盤ほど発見の効率が上がり、最後の欠陥はすぐになくなります。最も楽観的なモデルになりがちです。</translation>
    </message>
    <message>
        <source>time by which 82% of the faults are found</source>
        <translation>欠陥の 82% が見つかるまでの時間</translation>
    </message>
    <message>
        <source>base of the published form, exp(scale^−shape)</source>
        <translation>論文の形での底 exp(scale^−shape)</translation>
    </message>
    <message>
        <source>Musa-Okumoto</source>
        <translation>Musa-Okumoto</translation>
    </message>
    <message>
        <source>The first fixes help most, and each later one helps less. Failures keep slowing but never end.</source>
        <translation>最初の修正ほど効果が大きく、後ほど小さくなります。故障は減り続けますが、なくなりません。</translation>
    </message>
    <message>
        <source>how soon the slowing sets in</source>
        <translation>減速が始まる早さ</translation>
    </message>
    <message>
        <source>failures for the intensity to fall to 37%</source>
        <translation>故障強度が 37% に下がるまでの故障数</translation>
    </message>
    <message>
        <source>time of the peak; negative if that was before testing began</source>
        <translation>ピークの時点。テスト開始前なら負</translation>
    </message>
    <message>
        <source>width of the peak</source>
        <translation>ピークの幅</translation>
    </message>
    <message>
        <source>Pareto</source>
        <translation>パレート</translation>
    </message>
    <message>
        <source>Faults differ in how easy they are to find. The easy ones go first, and leave a long tail of hard ones.</source>
        <translation>見つけやすさは欠陥ごとに違います。易しいものが先になくなり、難しいものが長い裾として残ります。</translation>
    </message>
    <message>
        <source>time over which the easy faults go</source>
        <translation>易しい欠陥がなくなるまでの時間</translation>
    </message>
    <message>
        <source>the smaller, the more the faults differ</source>
        <translation>小さいほど欠陥ごとの違いが大きくなります</translation>
    </message>
    <message>
        <source>Power law</source>
        <translation>べき乗則</translation>
    </message>
    <message>
        <source>The running total is a power of time. It can describe a product that gets worse as well as one that gets better.</source>
        <translation>累積数は時間のべき乗です。良くなる製品も悪くなる製品も表せます。</translation>
    </message>
    <message>
        <source>below 1, failures slow; above 1, they speed up</source>
        <translation>1 未満なら故障は減速、1 を超えれば加速</translation>
    </message>
    <message>
        <source>time by which one failure is expected</source>
        <translation>故障 1 件が見込まれるまでの時間</translation>
    </message>
    <message>
        <source>Removal efficiency</source>
        <translation>除去効率</translation>
    </message>
    <message>
        <source>Testers learn, and a fix may remove more or less than one fault. As published, the curve does not start at zero, and that head start flatters its fit.</source>
        <translation>テスト担当者は習熟し、1 回の修正で除かれる欠陥は 1 件とは限りません。論文の形では曲線がゼロから始まらず、その分だけ当てはまりが良く見えます。</translation>
    </message>
    <message>
        <source>failures the curve assumes before testing began</source>
        <translation>曲線がテスト開始前に仮定する故障数</translation>
    </message>
    <message>
        <source>Removal efficiency, exact</source>
        <translation>除去効率（厳密形）</translation>
    </message>
    <message>
        <source>Testers learn, and a fix may remove more or less than one fault. The exact solution of the published model&apos;s equation, starting at zero.</source>
        <translation>テスト担当者は習熟し、1 回の修正で除かれる欠陥は 1 件とは限りません。論文の方程式の、ゼロから始まる厳密解です。</translation>
    </message>
    <message>
        <source>a curve that starts abruptly</source>
        <translation>突然始まる曲線</translation>
    </message>
    <message>
        <source>faults removed per fault detected</source>
        <translation>検出 1 件あたりに除かれる欠陥数</translation>
    </message>
    <message>
        <source>the truncated Gumbel (minimum) model</source>
        <translation>切断ガンベル（最小）モデル</translation>
    </message>
    <message>
        <source>faults at the start; N/phi of them show up as failures</source>
        <translation>初期の欠陥数。そのうち N/phi 件が故障として現れます</translation>
    </message>
    <message>
        <source>Testing coverage</source>
        <translation>テスト網羅率</translation>
    </message>
    <message>
        <source>Faults are found as tests cover more of the code, in conditions that vary at random. Allows a long tail of rare faults.</source>
        <translation>無作為に変わる条件のもとで、テストの網羅が進むにつれて欠陥が見つかります。まれな欠陥の長い裾を表せます。</translation>
    </message>
    <message>
        <source>the Weibull model</source>
        <translation>ワイブルモデル</translation>
    </message>
    <message>
        <source>time over which coverage builds up</source>
        <translation>網羅率が上がっていく時間</translation>
    </message>
    <message>
        <source>a Pareto curve that starts abruptly</source>
        <translation>突然始まるパレート曲線</translation>
    </message>
    <message>
        <source>the smaller, the longer the tail of rare faults</source>
        <translation>小さいほど、まれな欠陥の裾が長くなります</translation>
    </message>
    <message>
        <source>Truncated Gumbel, max</source>
        <translation>切断ガンベル（最大）</translation>
    </message>
    <message>
        <source>Failures rise quickly to a peak, and fade more slowly than they rose.</source>
        <translation>故障はすばやくピークに達し、増えたときよりゆっくり減ります。</translation>
    </message>
    <message>
        <source>Truncated Gumbel, min</source>
        <translation>切断ガンベル（最小）</translation>
    </message>
    <message>
        <source>Failures build up slowly to a peak, and then stop quickly. Often an optimistic model.</source>
        <translation>故障はゆっくりピークに達し、その後すぐに止まります。楽観的なモデルになりがちです。</translation>
    </message>
    <message>
        <source>Truncated normal</source>
        <translation>切断正規</translation>
    </message>
    <message>
        <source>Failures follow a bell curve, whose early part may lie before testing began. They die out quickly after the peak.</source>
        <translation>故障は釣鐘形に従い、その前半はテスト開始前にかかることもあります。ピークの後はすぐに収まります。</translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation>ワイブル</translation>
    </message>
    <message>
        <source>Faults get steadily easier, or steadily harder, to find as testing goes on.</source>
        <translation>テストが進むにつれ、欠陥は着実に見つけやすく、または見つけにくくなります。</translation>
    </message>
    <message>
        <source>time by which 63% of the faults are found</source>
        <translation>欠陥の 63% が見つかるまでの時間</translation>
    </message>
    <message>
        <source>A fix in the field costs less than one in test, so by cost alone more testing never pays. Are the two swapped?</source>
        <translation>出荷後の修正がテスト中の修正より安いため、費用だけならテストを続ける意味がありません。2 つが逆になっていませんか。</translation>
    </message>
    <message>
        <source>At these costs more testing always pays, so no time is the cheapest. Enter what testing costs.</source>
        <translation>この費用ではテストを続けるほど得になり、最安の時点がありません。テストの費用を入力してください。</translation>
    </message>
    <message>
        <source>With the tool, more faults are found than would fail in the lifetime, so the cost in the field is negative. Without a lifetime they are capped at the total.</source>
        <translation>ツールを使うと製品寿命の間に現れる数より多くの欠陥が見つかり、出荷後の費用が負になります。製品寿命を指定しなければ総数で頭打ちになります。</translation>
    </message>
    <message>
        <source>At this gain the tool would leave no fault at all, which is too good to plan by.</source>
        <translation>この増分では欠陥が 1 件も残らないことになり、計画の前提としては楽観的すぎます。</translation>
    </message>
    <message>
        <source>Under this model failures also slow because effort runs out. A target for the faults found or left is safer than one for their rate.</source>
        <translation>このモデルでは、工数が尽きることでも故障が減ります。率よりも、発見数や残存数を目標にするほうが安全です。</translation>
    </message>
    <message>
        <source>The effort runs out before the target is met.</source>
        <translation>目標に届く前に工数が尽きます。</translation>
    </message>
    <message>
        <source>Failures are not clearly slowing yet, so it is too early to plan a release. Choose a growth model to see what it would imply.</source>
        <translation>故障がまだはっきりとは減速していないため、リリースを計画するには早すぎます。成長モデルを選ぶと、そのモデルでの結果を見られます。</translation>
    </message>
    <message>
        <source>This model gives no total, so the faults that escape cannot be counted. Give a lifetime: the time, counted from the start of testing, after which failures no longer matter.</source>
        <translation>このモデルは総数を出さないため、流出する欠陥を数えられません。製品寿命（テスト開始から、故障が問題にならなくなるまでの時間）を指定してください。</translation>
    </message>
    <message>
        <source>The lifetime ends before now. It is counted from the start of testing.</source>
        <translation>製品寿命が現在より前に終わっています。テスト開始から数えてください。</translation>
    </message>
    <message>
        <source>Without data, “parameters” must give %1 too.</source>
        <translation>データがない場合は、「parameters」で %1 も指定してください。</translation>
    </message>
    <message>
        <source>This model cannot do without data.</source>
        <translation>このモデルにはデータが必要です。</translation>
    </message>
    <message>
        <source>“%1” must be at least %2, and is %3.</source>
        <translation>「%1」は %2 以上にしてください。現在は %3 です。</translation>
    </message>
    <message>
        <source>“%1” must be at most %2, and is %3.</source>
        <translation>「%1」は %2 以下にしてください。現在は %3 です。</translation>
    </message>
    <message>
        <source>“%1” must be below 1, or fixing would never end.</source>
        <translation>「%1」は 1 未満にしてください。修正が終わらなくなります。</translation>
    </message>
    <message>
        <source>Nobody is on the team: some type needs a “%1” above 0.</source>
        <translation>チームに誰もいません。いずれかの種別の「%1」を 1 以上にしてください。</translation>
    </message>
    <message>
        <source>“%1” has no fix times to draw from. They come from a tracker export with resolved dates.</source>
        <translation>「%1」に使える修正時間がありません。解決日のある課題管理のエクスポートから得られます。</translation>
    </message>
    <message>
        <source>This would take too long to finish. Lower “%1”, “%2” or “%3”, or narrow the ranges of “%4”.</source>
        <translation>時間がかかりすぎます。「%1」「%2」「%3」のいずれかを下げるか、「%4」の範囲を狭めてください。</translation>
    </message>
    <message>
        <source>This is no date, so the record is not counted.</source>
        <translation>日付ではないため、この記録は数えません。</translation>
    </message>
    <message>
        <source>next / level = 1 + f(last few / level, trend)</source>
        <translation>次 / 水準 = 1 + f(直近の数点 / 水準, 傾向)</translation>
    </message>
    <message>
        <source>λ(t) = the recent rate, easing into 0.68 exp(−0.75 (t − T) / T) Π rate^weight</source>
        <translation>λ(t) = 直近の率から 0.68 exp(−0.75 (t − T) / T) Π 率^重み へ移行</translation>
    </message>
    <message>
        <source>discrete proportional hazards</source>
        <translation>離散比例ハザード</translation>
    </message>
    <message>
        <source>P is the regularised incomplete gamma function</source>
        <translation>P は正規化不完全ガンマ関数</translation>
    </message>
    <message>
        <source>rate of gap i = D ratio^(i − 1);  m(t) = ln(1 + c D t / ratio) / c,  c = −ln ratio</source>
        <translation>間隔 i の率 = D ratio^(i − 1);  m(t) = ln(1 + c D t / ratio) / c,  c = −ln ratio</translation>
    </message>
    <message>
        <source>rate of gap i = phi (N − i + 1);  m(t) = N (1 − exp(−phi t))</source>
        <translation>間隔 i の率 = phi (N − i + 1);  m(t) = N (1 − exp(−phi t))</translation>
    </message>
    <message>
        <source>Φ is the normal distribution function</source>
        <translation>Φ は正規分布関数</translation>
    </message>
    <message>
        <source>the logarithmic Poisson model</source>
        <translation>対数型ポアソンモデル</translation>
    </message>
    <message>
        <source>the Littlewood NHPP</source>
        <translation>Littlewood の NHPP</translation>
    </message>
    <message>
        <source>the Gompertz curve</source>
        <translation>ゴンペルツ曲線</translation>
    </message>
    <message>
        <source>the generalised Goel model</source>
        <translation>一般化 Goel モデル</translation>
    </message>
    <message>
        <source>Only the activity models follow the planned effort. This one does not.</source>
        <translation>計画した工数を反映するのは活動モデルだけです。このモデルには反映されません。</translation>
    </message>
    <message>
        <source>The model has no activity “%1”, so what is planned for it has no effect.</source>
        <translation>このモデルに活動「%1」はないため、その計画は反映されません。</translation>
    </message>
    <message>
        <source>This release is more than twice as far ahead as testing has run. No forecast has been checked that far, so take it as a rough guide.</source>
        <translation>このリリースは、これまでのテスト期間の 2 倍以上先です。そこまで先の予測は検証されていないため、目安とお考えください。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln closed report(s) have no resolved date. They are not open, but their history is unknown.</source>
        <translation>
            <numerusform>クローズ済みの報告 %Ln 件に解決日がありません。未解決には数えませんが、経過は不明です。</numerusform>
        </translation>
    </message>
    <message>
        <source>The last record was created on %1, but reports were resolved until %2. The export may be cut by creation date, so the series ends at that record, and there is no “go” until you set the end.</source>
        <translation>最後のレコードの作成は %1 ですが、報告の解決は %2 まで続いています。エクスポートが作成日で打ち切られている可能性があるため、系列はそのレコードで終わり、終了日を設定するまで「リリース可」にはなりません。</translation>
    </message>
    <message>
        <source>the scenario “%1”</source>
        <translation>シナリオ「%1」</translation>
    </message>
    <message>
        <source>the held values of %1</source>
        <translation>%1 の固定値</translation>
    </message>
    <message>
        <source>the release date</source>
        <translation>リリース日</translation>
    </message>
    <message>
        <source>the mission</source>
        <translation>運用時間</translation>
    </message>
    <message>
        <source>the data to fit</source>
        <translation>当てはめ範囲</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a list</comment>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>These were set while time was counted in another way, and are not in use until you count it that way again: %1.</source>
        <translation>別の時間軸または期間で設定されたため、元に戻すまで使われません: %1。</translation>
    </message>
    <message>
        <source>Target of the Overview</source>
        <translation>概要の目標</translation>
    </message>
    <message>
        <source>The scenario&apos;s “unit” is “%1”, and it cannot be converted to the clock of these data.</source>
        <translation>シナリオの「unit」は「%1」ですが、このデータの時間軸には換算できません。</translation>
    </message>
    <message>
        <source>The data and their trend</source>
        <translation>データとその傾向</translation>
    </message>
    <message>
        <source>Models compared</source>
        <translation>モデルの比較</translation>
    </message>
    <message>
        <source>Each model&apos;s charts</source>
        <translation>各モデルのグラフ</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>過去検証</translation>
    </message>
    <message>
        <source>Release scenarios</source>
        <translation>リリースのシナリオ</translation>
    </message>
    <message>
        <source>Team plan</source>
        <translation>チーム計画</translation>
    </message>
    <message>
        <source>Methods and terms</source>
        <translation>方法と用語</translation>
    </message>
    <message>
        <source>The logo “%1” cannot be read as a picture.</source>
        <translation>ロゴ「%1」を画像として読めません。</translation>
    </message>
    <message numerus="yes">
        <source>%n stray date(s), such as %1, stretch the series by years. Check them, or leave them out.</source>
        <translation>
            <numerusform>%1 など %n 件の外れた日付のため、系列が何年も延びています。確かめるか、除外してください。</numerusform>
        </translation>
    </message>
    <message>
        <source>The quotation marks from row %1 to row %2 do not balance, and those rows were read as one. Check that no record is lost there.</source>
        <translation>%1 行目から %2 行目の引用符が対になっていないため、これらを 1 行として読みました。記録が失われていないか確かめてください。</translation>
    </message>
    <message>
        <source>The export holds %1 of the %2 records that the tracker reported. Open all pages together.</source>
        <translation>エクスポートには、トラッカーが示す %2 件のうち %1 件しかありません。すべてのページをまとめて開いてください。</translation>
    </message>
    <message>
        <source>The export stops after %1 records, and says that more pages follow. Open all pages together.</source>
        <translation>エクスポートは %1 件で終わっていますが、続きのページがあります。すべてのページをまとめて開いてください。</translation>
    </message>
    <message>
        <source>Column %1, row “%2”: %3</source>
        <translation>%1 列目、行「%2」: %3</translation>
    </message>
    <message numerus="yes">
        <source>The series “%1” was read. The table holds %n more, which the import options can choose.</source>
        <translation>
            <numerusform>系列「%1」を読みました。表にはほかに %n 個の系列があり、読み込みオプションで選べます。</numerusform>
        </translation>
    </message>
    <message>
        <source>The column %1 is empty. Enter the failures of each period there.</source>
        <translation>列%1が空です。各期間の故障数を入力してください。</translation>
    </message>
    <message>
        <source>No column gives the time. If each row is one period of testing, choose %1 as the column of failures.</source>
        <translation>時間を示す列がありません。各行がテストの 1 期間なら、%1を故障数の列に指定してください。</translation>
    </message>
    <message>
        <source>No column holds a date or a number in most rows. A list of reports needs the date on which each was created.</source>
        <translation>大半の行に日付や数値がある列がありません。報告の一覧には、それぞれの作成日が必要です。</translation>
    </message>
    <message>
        <source>The failures of each period were taken to be the sum “%1”.</source>
        <translation>「%1」の合計を各期間の故障数としました。</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: “%3” is not a date.</source>
        <translation>%1 行目、列「%2」:「%3」は日付ではありません。</translation>
    </message>
    <message numerus="yes">
        <source>The last %n period(s) lie in the future or show no testing, so they do not count as time without a failure.</source>
        <translation>
            <numerusform>最後の %n 期間は未来であるかテストの実績がないため、故障のない時間としては数えません。</numerusform>
        </translation>
    </message>
    <message>
        <source>further rows of one key</source>
        <translation>同じキーの 2 行目以降</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) repeat an id in “%1”, as copies, history or steps do. Each id counts once.</source>
        <translation>
            <numerusform>%n 行は「%1」の ID が重複しており、写し、履歴、手順のいずれかです。各 ID を 1 回だけ数えます。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) repeat an id in “%1”, but seem to be other reports. Each row counts.</source>
        <translation>
            <numerusform>%n 行は「%1」の ID が重複していますが、別の報告のようです。すべての行を数えます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Ids repeat in “%1”, but “%2” differs in every row, so each row counts.</source>
        <translation>「%1」の ID は重複していますが、「%2」は行ごとに異なるため、すべての行を数えます。</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the level of each entry.</source>
        <translation>値から判断して、%1は各エントリのレベルです。</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the type of each record.</source>
        <translation>値から判断して、%1は各記録の種別です。</translation>
    </message>
    <message>
        <source>Judging by its values, %1 says what became of each record.</source>
        <translation>値から判断して、%1は各記録の状況です。</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: “%3” is not a date with a day, a month and a year. Write the dates like 2026-03-02.</source>
        <translation>%1 行目、列「%2」:「%3」は年月日のそろった日付ではありません。2026-03-02 のように書いてください。</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the date of each fix.</source>
        <translation>値から判断して、%1は修正日です。</translation>
    </message>
    <message numerus="yes">
        <source>%n record(s) with a date in “%1” are open again, and do not count as fixed.</source>
        <translation>
            <numerusform>「%1」に日付がある記録のうち %n 件は再び未解決になっているため、修正済みには数えません。</numerusform>
        </translation>
    </message>
    <message>
        <source>The periods seem to run across the columns, but too many rows follow. Keep only that table.</source>
        <translation>期間が横に並んでいるようですが、続く行が多すぎます。その表だけを残してください。</translation>
    </message>
    <message>
        <source>The table could begin in row %1 or in row %2, with different failures. Choose the header row.</source>
        <translation>表は %1 行目からとも %2 行目からとも読め、故障が異なります。見出し行を選んでください。</translation>
    </message>
    <message>
        <source>No visible sheet holds failures, so the hidden sheet “%1” was read.</source>
        <translation>表示されているシートに故障がないため、非表示のシート「%1」を読みました。</translation>
    </message>
    <message>
        <source>There is no series “%1”. The table holds only one.</source>
        <translation>系列「%1」はありません。この表の系列は 1 つだけです。</translation>
    </message>
    <message>
        <source>There is no series “%1”. The table has: %2.</source>
        <translation>系列「%1」はありません。この表にあるのは %2 です。</translation>
    </message>
    <message>
        <source>The file has no rows of data, only a header or text. Each row needs a date or a number.</source>
        <translation>ファイルにデータ行がなく、見出しか文章だけです。各行に日付か数値が必要です。</translation>
    </message>
    <message>
        <source>as one column</source>
        <translation>1 列として</translation>
    </message>
    <message>
        <source>split at tabs</source>
        <translation>タブ区切りとして</translation>
    </message>
    <message>
        <source>split at spaces</source>
        <translation>空白区切りとして</translation>
    </message>
    <message>
        <source>split at “%1”</source>
        <translation>「%1」区切りとして</translation>
    </message>
    <message>
        <source>The text makes sense both %1 and %2, with different failures. Choose the separator.</source>
        <translation>このテキストは%1も%2も読め、故障が異なります。区切り文字を選んでください。</translation>
    </message>
    <message>
        <source>The periods run across row %1, so each column was read as a row.</source>
        <translation>期間が %1 行目に横に並んでいるため、各列を行として読みました。</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) have a time but no known level, and were not counted. A log pattern can include them.</source>
        <translation>
            <numerusform>%n 行は時刻があるもののレベルが不明なため、数えていません。ログパターンを指定すると含められます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Line %1: the XML is damaged or cut short (%2).</source>
        <translation>%1 行目: XML が破損しているか、途中で切れています (%2)。</translation>
    </message>
    <message>
        <source>The tracker answered with an error, not with records: “%1”.</source>
        <translation>トラッカーは記録ではなくエラーを返しました:「%1」。</translation>
    </message>
    <message>
        <source>Line %1: the JSON is malformed at “%2”.</source>
        <translation>%1 行目: JSON が「%2」の位置で不正です。</translation>
    </message>
    <message>
        <source>Line %1: the JSON is malformed: %2 is missing before “%3”.</source>
        <translation>%1 行目: JSON が不正です。「%3」の前に %2 がありません。</translation>
    </message>
    <message>
        <source>The tracker reported an error, so records may be missing: “%1”.</source>
        <translation>トラッカーがエラーを報告したため、記録が欠けている可能性があります:「%1」。</translation>
    </message>
    <message>
        <source>The file also has a list “%1”, which was not read.</source>
        <translation>ファイルにはリスト「%1」もありますが、読み込んでいません。</translation>
    </message>
    <message>
        <source>The levels are numbers on an unknown scale. Filter on “level” to count only the errors.</source>
        <translation>レベルが尺度の不明な数値です。エラーだけを数えるには「level」で絞り込んでください。</translation>
    </message>
    <message>
        <source>Line %1: the XML is nested more than %2 deep, which is the limit.</source>
        <translation>%1 行目: XML の入れ子が上限の %2 段を超えています。</translation>
    </message>
    <message>
        <source>The XML holds no list of records. Export as CSV or JSON.</source>
        <translation>XML に記録のリストがありません。CSV または JSON でエクスポートしてください。</translation>
    </message>
    <message>
        <source>The workbook is damaged or incomplete. Open it in a spreadsheet, and save it as xlsx or CSV.</source>
        <translation>ブックが破損しているか不完全です。表計算ソフトで開き、xlsx または CSV で保存してください。</translation>
    </message>
    <message>
        <source>This is a web page without a table, whatever its name says. Did the download ask for a login? Export as CSV or JSON.</source>
        <translation>ファイル名にかかわらず、これは表のない Web ページです。ダウンロード時にログインを求められませんでしたか。CSV または JSON でエクスポートしてください。</translation>
    </message>
    <message>
        <source>The page stops in the middle of a table. Was the download cut off?</source>
        <translation>ページが表の途中で終わっています。ダウンロードが中断されていませんか。</translation>
    </message>
    <message>
        <source>The workbook has more than %1 sheets, which is the limit.</source>
        <translation>ブックのシート数が上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>continuing a merged row</source>
        <translation>結合された行の続き</translation>
    </message>
    <message numerus="yes">
        <source>%n formula(s) have no saved value, and were read as empty. Open the workbook in a spreadsheet and save it.</source>
        <translation>
            <numerusform>%n 個の数式に保存された値がないため、空として読み込みました。ブックを表計算ソフトで開いて保存してください。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n scattered cell(s) far to the right were not read.</source>
        <translation>
            <numerusform>右の方に散在する %n 個のセルは読み込んでいません。</numerusform>
        </translation>
    </message>
    <message>
        <source>The workbook is damaged: a cell refers to a text that is missing.</source>
        <translation>ブックが破損しています。セルが参照する文字列がありません。</translation>
    </message>
    <message>
        <source>The workbook is damaged: the sheet “%1” is missing.</source>
        <translation>ブックが破損しています。シート「%1」がありません。</translation>
    </message>
    <message>
        <source>The earlier data set “%1” cannot be used. %2</source>
        <translation>以前のデータセット「%1」は使えません。%2</translation>
    </message>
    <message>
        <source>The data have no field “%1”.</source>
        <translation>データに「%1」というフィールドはありません。</translation>
    </message>
    <message>
        <source>The folders hold no history to learn from.</source>
        <translation>フォルダーに学習できる履歴がありません。</translation>
    </message>
    <message>
        <source>Test progress is not used: “%1” in column “%2” is not a number of tests.</source>
        <translation>テストの進捗は使用しません。列「%2」の「%1」はテストの件数ではありません。</translation>
    </message>
    <message>
        <source>The numbers in “%1” never fall, so the tests were read as running totals.</source>
        <translation>「%1」の数値が減らないため、テスト件数を累計として読みました。</translation>
    </message>
    <message>
        <source>Test progress is not used: by row %1 of its table, more tests have passed than were run.</source>
        <translation>テストの進捗は使用しません。表の %1 行目で、合格数が実施数を超えています。</translation>
    </message>
    <message>
        <source>Test progress is known only up to %1, so the trend is judged by time and not per test run.</source>
        <translation>テストの進捗が %1 までしかないため、傾向はテスト 1 件あたりではなく時間で判断します。</translation>
    </message>
    <message>
        <source>Hardly any test has been run since %1, so fewer new bugs in that time are no sign of quality.</source>
        <translation>%1 以降テストがほとんど実施されていないため、この間の新規バグの減少は品質の証拠になりません。</translation>
    </message>
    <message>
        <source>The earlier data set “%1” is not in use, because it counts time in another way.</source>
        <translation>以前のデータセット「%1」は使われていません。時間の尺度が異なります。</translation>
    </message>
    <message>
        <source>The earlier data set “%1” is not in use: only one of the two has a unit of time.</source>
        <translation>以前のデータセット「%1」は使われていません。時間の単位が片方にしかありません。</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>ブレンド</translation>
    </message>
    <message>
        <source>The curve&apos;s b sits on its cap of %1, so the cap shapes its tail, and not the data alone.</source>
        <translation>曲線の b が上限の %1 に達しているため、裾の形はデータだけでなく上限で決まっています。</translation>
    </message>
    <message>
        <source>The forecast rests on the failures so far, and on your own training on %1 test histories.</source>
        <translation>これまでの故障と、%1 件のテスト履歴による独自の学習に基づきます。</translation>
    </message>
    <message numerus="yes">
        <source>It also uses the export&apos;s %n other release(s).</source>
        <translation>
            <numerusform>エクスポート内の他の %n 件のリリースも使っています。</numerusform>
        </translation>
    </message>
    <message>
        <source>These earlier data sets are not used, since this test has now run about as long or longer: %1.</source>
        <translation>テスト期間がすでに同程度以上のため、使っていません: %1。</translation>
    </message>
    <message>
        <source>These data are unlike any that the forecast learned from, so trust its range less.</source>
        <translation>このデータは学習したどのデータとも異なるため、範囲の信頼性は下がります。</translation>
    </message>
    <message>
        <source>It uses the earlier data of %1.</source>
        <translation>以前のデータ %1 を使っています。</translation>
    </message>
    <message>
        <source>A product that is still being developed has no total, because new work brings new faults. Choose one release to get a total.</source>
        <translation>開発が続く製品には総数がありません。新しい作業が新しい欠陥を生むためです。個々のリリースには総数があります。</translation>
    </message>
    <message>
        <source>recent failures</source>
        <translation>直近の故障</translation>
    </message>
    <message>
        <source>older failures</source>
        <translation>それ以前の故障</translation>
    </message>
    <message>
        <source>other releases</source>
        <translation>他のリリース</translation>
    </message>
    <message>
        <source>earlier data sets</source>
        <translation>以前のデータセット</translation>
    </message>
    <message>
        <source>This is a first, wide forecast: testing has only just begun.</source>
        <translation>これは最初の大まかな予測です。テストは始まったばかりです。</translation>
    </message>
    <message>
        <source>It needs %1 failures, or an earlier data set.</source>
        <translation>%1 件の故障、または以前のデータセットが必要です。</translation>
    </message>
    <message>
        <source>Learned from real histories: how tests, releases and products that looked like this one went on, and how far they strayed.</source>
        <translation>実際の履歴から学習: 似たテスト、リリース、製品がその後どうなり、どれほどばらついたか。</translation>
    </message>
    <message>
        <source>Line %1 holds “%2”, which is not a number.</source>
        <translation>%1 行目の「%2」は数値ではありません。</translation>
    </message>
    <message>
        <source>It is incomplete, or was trained by another version of Plateau. Train it again.</source>
        <translation>不完全であるか、別のバージョンの Plateau で学習されたものです。学習し直してください。</translation>
    </message>
    <message>
        <source>The test results hold no test case.</source>
        <translation>テスト結果にテストケースがありません。</translation>
    </message>
    <message>
        <source>It holds only test progress. Open it together with the bugs that it belongs to.</source>
        <translation>テストの進捗しか含まれていません。対応するバグのデータと一緒に開いてください。</translation>
    </message>
    <message>
        <source>The test progress was not used: it is joined by date, and the table has no dates.</source>
        <translation>テストの進捗は使用しませんでした。日付で結合しますが、表に日付がありません。</translation>
    </message>
    <message>
        <source>a list with at least one value</source>
        <translation>値を 1 つ以上含むリスト</translation>
    </message>
    <message>
        <source>left out, since only “new” counts days</source>
        <translation>省略（日数を数えるのは「new」だけです）</translation>
    </message>
    <message>
        <source>a list of at most %1 criteria</source>
        <translation>%1 件以下の基準のリスト</translation>
    </message>
    <message>
        <source>Synthetic tracker export</source>
        <translation>合成のトラッカーエクスポート</translation>
    </message>
    <message>
        <source>Three releases, with bugs and tests</source>
        <translation>3 つのリリースのバグとテスト</translation>
    </message>
    <message>
        <source>Synthetic data: the bugs and tests were drawn at random. No real product is behind them.</source>
        <translation>合成データ: バグとテストは乱数で生成したもので、実在の製品のものではありません。</translation>
    </message>
    <message>
        <source>The test results have no timestamp.</source>
        <translation>テスト結果にタイムスタンプがありません。</translation>
    </message>
    <message>
        <source>Several sheets hold test progress. Only the last was read.</source>
        <translation>複数のシートにテストの進捗があります。最後のものだけを読みました。</translation>
    </message>
    <message>
        <source>%1 needs a column “product”, and commas between its columns.</source>
        <translation>%1 には列「product」と、列を区切るコンマが必要です。</translation>
    </message>
    <message>
        <source>%1, line %2: “%3” is not a date in the form YYYY-MM-DD.</source>
        <translation>%1 の %2 行目: 「%3」は YYYY-MM-DD 形式の日付ではありません。</translation>
    </message>
    <message>
        <source>There is no folder “%1”.</source>
        <translation>フォルダー「%1」がありません。</translation>
    </message>
    <message>
        <source>%1 is passed over. %2</source>
        <translation>%1 は使いません。%2</translation>
    </message>
    <message>
        <source>PLATEAU_FORECAST names %1, which cannot be used as a trained forecast. %2</source>
        <translation>PLATEAU_FORECAST が指す %1 は、学習済みの予測として使えません。%2</translation>
    </message>
    <message>
        <source>Further ahead than %1% of the time observed, the rate is capped, because the model would have it rise faster than the data have.</source>
        <translation>観測期間の %1% 先からは、モデルではなく上限で決まります。モデルの率がデータより速く上昇するためです。</translation>
    </message>
    <message>
        <source>Further ahead than %1% of the time observed, the rate is held at a floor, because the model would have it fall below a thousandth of the recent one.</source>
        <translation>観測期間の %1% 先からは、モデルではなく下限で決まります。モデルの率が直近の 1000 分の 1 を下回るためです。</translation>
    </message>
    <message>
        <source>No record has “%1” in “%2”.</source>
        <translation>「%2」が「%1」のレコードはありません。</translation>
    </message>
    <message>
        <source>The data do not say which bugs are open: that needs a status, resolved dates or fixed counts.</source>
        <translation>どのバグが未解決かがデータから分かりません。ステータス、解決日、または修正数が必要です。</translation>
    </message>
    <message>
        <source>The export may lack the newest bugs. Set the end on the Data page.</source>
        <translation>エクスポートに最新のバグがない可能性があります。「データ」ページで終了日を設定してください。</translation>
    </message>
    <message>
        <source>Only a tracker&apos;s export can be counted by “%1”.</source>
        <translation>「%1」で数えられるのはトラッカーのエクスポートだけです。</translation>
    </message>
    <message>
        <source>The data have no dates, so no days can be counted.</source>
        <translation>データに日付がないため、日数を数えられません。</translation>
    </message>
    <message>
        <source>The data hold no test progress.</source>
        <translation>データにテストの進捗がありません。</translation>
    </message>
    <message>
        <source>The test progress does not say how many tests are planned.</source>
        <translation>テストの進捗に予定件数がありません。</translation>
    </message>
    <message>
        <source>The test progress does not say how many tests were run.</source>
        <translation>テストの進捗に実施件数がありません。</translation>
    </message>
    <message>
        <source>The test progress does not say how many tests have passed.</source>
        <translation>テストの進捗に合格件数がありません。</translation>
    </message>
    <message>
        <source>Criteria need data.</source>
        <translation>基準にはデータが必要です。</translation>
    </message>
    <message>
        <source>The backlog: ages, groups and tests</source>
        <translation>未解決バグ: 経過期間、グループ、テスト</translation>
    </message>
    <message>
        <source>Only its test progress changed.</source>
        <translation>テストの進捗だけが変わりました。</translation>
    </message>
    <message>
        <source>The rate has been rising lately, so any total is uncertain.</source>
        <translation>最近は発生率が上がっているため、総数は不確かです。</translation>
    </message>
    <message>
        <source>The rate is not clearly falling yet, so any total is uncertain.</source>
        <translation>発生率はまだ明確には下がっていないため、総数は不確かです。</translation>
    </message>
    <message>
        <source>The forecast rests on the reports so far, and on your own training on %1 products.</source>
        <translation>これまでの報告と、%1 件の製品によるご自身の学習に基づきます。</translation>
    </message>
    <message>
        <source>Nothing has been reported since %1, and that counts as testing without a failure. If testing has stopped, set the end.</source>
        <translation>%1 以降は報告がなく、故障なしでテストした期間として数えます。テストが止まっている場合は、終了を設定してください。</translation>
    </message>
    <message>
        <source>Counting the rows…</source>
        <translation>行を集計中…</translation>
    </message>
    <message>
        <source>The start of the demonstration lies after the end of the data.</source>
        <translation>実証試験の開始がデータの終わりより後です。</translation>
    </message>
    <message>
        <source>The table has invalid cells.</source>
        <translation>表に無効なセルがあります。</translation>
    </message>
    <message>
        <source>The data do not tell how long the test has run.</source>
        <translation>データからは試験の長さが分かりません。</translation>
    </message>
    <message>
        <source>the phases</source>
        <translation>フェーズ</translation>
    </message>
    <message>
        <source>the demonstration</source>
        <translation>実証試験</translation>
    </message>
    <message>
        <source>In this unit of time its parameter %1 rounds to %2. The curve is not affected.</source>
        <translation>この時間単位ではパラメータ %1 が %2 に丸められます。曲線には影響しません。</translation>
    </message>
    <message>
        <source>Its total is %1 times the failures seen, so the data barely bound it: it rests on the shape of the curve, and a few more failures can move it far.</source>
        <translation>総数は観測された故障の %1 倍で、データではほとんど定まりません。曲線の形に依存しており、わずかな故障の追加で大きく変わることがあります。</translation>
    </message>
    <message>
        <source>Its gaps scatter so widely that its curve expects %1 failures where %2 were seen, so do not forecast by it.</source>
        <translation>間隔のばらつきが非常に大きく、観測された故障 %2 件に対して曲線の期待値は %1 件です。予測には使わないでください。</translation>
    </message>
    <message>
        <source>The running total cannot tell alpha, so that is taken from the likelihood.</source>
        <translation>累積数からは alpha が決まらないため、尤度から求めています。</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>フェーズ</translation>
    </message>
    <message>
        <source>New code brings new faults, so each code drop starts a fresh curve. It uses the drops that you mark, or else finds them, and forecasts from the last phase.</source>
        <translation>新しいコードは新しい欠陥をもたらすため、コード投入ごとに新しい曲線を始めます。指定された投入を使うか自動で検出し、最後のフェーズから予測します。</translation>
    </message>
    <message>
        <source>in each phase, m(t) = m(from) + a (1 − exp(−b (t − from)))</source>
        <translation>各フェーズで m(t) = m(開始) + a (1 − exp(−b (t − 開始)))</translation>
    </message>
    <message>
        <source>The last phase shows no growth yet, so it has a constant rate and there is no total.</source>
        <translation>最後のフェーズにはまだ成長が見られないため、一定率となり、総数はありません。</translation>
    </message>
    <message>
        <source>A code drop lies at or after the end of the data. The faults that it brings are not in these figures.</source>
        <translation>データの終了時点以降にコード投入があります。それがもたらす欠陥はこの数値に含まれません。</translation>
    </message>
    <message>
        <source>The last phase is too short to forecast from. %1</source>
        <translation>最後のフェーズが短すぎて予測できません。%1</translation>
    </message>
    <message>
        <source>In the last phase: %1</source>
        <translation>最後のフェーズ：%1</translation>
    </message>
    <message>
        <source>This curve does not start at zero, so failure times have no likelihood under it. Fit by least squares, or use %1, which is the same curve cut at zero.</source>
        <translation>この曲線はゼロから始まらないため、故障時刻の尤度がありません。最小二乗法で当てはめるか、同じ曲線をゼロで切断した %1 を使ってください。</translation>
    </message>
    <message>
        <source>That is no web address. Copy the address of your project from the browser.</source>
        <translation>ウェブアドレスではありません。ブラウザーからプロジェクトのアドレスをコピーしてください。</translation>
    </message>
    <message>
        <source>Take the name and the password out of the address, which is saved with the project.</source>
        <translation>アドレスはプロジェクトに保存されるため、名前とパスワードを取り除いてください。</translation>
    </message>
    <message>
        <source>This Plateau does not know the tracker “%1”.</source>
        <translation>この Plateau はトラッカー「%1」に対応していません。</translation>
    </message>
    <message>
        <source>The address does not tell which kind of tracker this is. Choose it.</source>
        <translation>アドレスからはトラッカーの種類が分かりません。種類を選んでください。</translation>
    </message>
    <message>
        <source>The address names no project. For %1 it looks like %2</source>
        <translation>アドレスにプロジェクトがありません。%1 では次の形です: %2</translation>
    </message>
    <message>
        <source>The address begins with http, so others on the network could read the token and the bugs. Use https, or allow plain http.</source>
        <translation>アドレスが http で始まるため、ネットワーク上の他者にトークンとバグを読まれるおそれがあります。https を使うか、平文の http を許可してください。</translation>
    </message>
    <message>
        <source>%1 refused the request, with status %2. Check the address and the query.</source>
        <translation>%1 はステータス %2 で要求を拒否しました。アドレスとクエリを確認してください。</translation>
    </message>
    <message>
        <source>%1 shows this project only to those who sign in. Give a token.</source>
        <translation>%1 はサインインした人にだけこのプロジェクトを表示します。トークンを指定してください。</translation>
    </message>
    <message>
        <source>%1 does not accept the token. It may be mistyped or expired: make a new one.</source>
        <translation>%1 はこのトークンを受け付けません。入力ミスか期限切れの可能性があります。新しく作成してください。</translation>
    </message>
    <message>
        <source>%1 does not let this token read the project&apos;s issues. Give it that right.</source>
        <translation>%1 はこのトークンにプロジェクトの課題の読み取りを許可していません。権限を付与してください。</translation>
    </message>
    <message>
        <source>%1 has no such project, or does not show it to you. Check the address, the kind of tracker and the token.</source>
        <translation>%1 にそのプロジェクトはないか、表示が許可されていません。アドレス、トラッカーの種類、トークンを確認してください。</translation>
    </message>
    <message>
        <source>%1 It said: “%2”</source>
        <translation>%1応答: 「%2」</translation>
    </message>
    <message>
        <source>%1 answered with a web page, probably to sign in, and not with data. Check the token, the address and the kind of tracker.</source>
        <translation>%1 はデータではなくウェブページ（おそらくサインイン画面）を返しました。トークン、アドレス、トラッカーの種類を確認してください。</translation>
    </message>
    <message>
        <source>%1 allows no more requests for now. Try again later; a token or a narrower query helps.</source>
        <translation>%1 は当面これ以上の要求を受け付けません。後で再試行してください。トークンの指定やクエリの絞り込みも有効です。</translation>
    </message>
    <message>
        <source>%1 keeps failing, with status %2. Try again later.</source>
        <translation>%1 はステータス %2 で失敗し続けています。後で再試行してください。</translation>
    </message>
    <message>
        <source>The connection to %1 keeps breaking. Check your network and try again.</source>
        <translation>%1 への接続が繰り返し切れます。ネットワークを確認して再試行してください。</translation>
    </message>
    <message>
        <source>%1 sends Plateau on to %2, where the token must not go. If that is a page to sign in, check the token; if the project has moved, use its new address.</source>
        <translation>%1 は %2 へ転送しようとしていますが、そこへトークンは送れません。サインイン画面ならトークンを確認し、プロジェクトが移転したなら新しいアドレスを使ってください。</translation>
    </message>
    <message>
        <source>Make a token under User settings, Personal access tokens, with only the scope Work Items: Read.</source>
        <translation>User settings の Personal access tokens で、スコープを Work Items: Read だけにしたトークンを作成します。</translation>
    </message>
    <message>
        <source>Make a key under Preferences, API Keys. It has your own rights, so an account that cannot edit bugs is safest.</source>
        <translation>Preferences の API Keys でキーを作成します。キーは本人と同じ権限を持つため、バグを編集できないアカウントが最も安全です。</translation>
    </message>
    <message>
        <source>This tracker was read with a token, and without it private reports would be missing. Give the token.</source>
        <translation>このトラッカーはトークン付きで読み込まれました。トークンがないと非公開の報告が欠けます。トークンを指定してください。</translation>
    </message>
    <message>
        <source>The token holds a space or another character that no token has. Copy it again.</source>
        <translation>トークンに空白など使われないはずの文字があります。もう一度コピーしてください。</translation>
    </message>
    <message>
        <source>Take the token out of the query, which is saved with the project.</source>
        <translation>クエリはプロジェクトに保存されるため、トークンを取り除いてください。</translation>
    </message>
    <message>
        <source>The tracker shows no issue of “%1”. Check the address, the query, and that the token may see them.</source>
        <translation>トラッカーに「%1」の課題がありません。アドレス、クエリ、トークンの閲覧権限を確認してください。</translation>
    </message>
    <message>
        <source>The query chooses by status. If it leaves out open or closed bugs, the counts are too low.</source>
        <translation>クエリがステータスで絞り込んでいます。未解決またはクローズ済みのバグを除いていると、件数が過少になります。</translation>
    </message>
    <message>
        <source>The tracker was read without a token, so any private reports are missing.</source>
        <translation>トークンなしで読み込んだため、非公開の報告があれば欠けています。</translation>
    </message>
    <message>
        <source>Make a fine-grained token under Settings, Developer settings, Personal access tokens. Give it this repository, with Issues set to Read-only.</source>
        <translation>Settings、Developer settings、Personal access tokens で fine-grained トークンを作成し、このリポジトリの Issues を Read-only にします。</translation>
    </message>
    <message>
        <source>Make a personal access token under Preferences, Access tokens, with only the scope read_api.</source>
        <translation>Preferences の Access tokens で、スコープを read_api だけにした個人アクセストークンを作成します。</translation>
    </message>
    <message>
        <source>The file of certificates, %1, cannot be read: %2.</source>
        <translation>証明書ファイル %1 を読み込めません: %2。</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM or DER form.</source>
        <translation>%1 に PEM または DER 形式の証明書がありません。</translation>
    </message>
    <message>
        <source>An answer from %1 never ended. Check the address, or try again later.</source>
        <translation>%1 からの応答が終わりませんでした。アドレスを確認するか、後で再試行してください。</translation>
    </message>
    <message>
        <source>%1 has stopped answering. Check your network, VPN and proxy, or try again later.</source>
        <translation>%1 が応答しなくなりました。ネットワーク、VPN、プロキシを確認するか、後で再試行してください。</translation>
    </message>
    <message>
        <source>The host %1 was not found. Check the address, your network and your VPN.</source>
        <translation>ホスト %1 が見つかりません。アドレス、ネットワーク、VPN を確認してください。</translation>
    </message>
    <message>
        <source>%1 refuses the connection. Check the address and its port.</source>
        <translation>%1 が接続を拒否しています。アドレスとポートを確認してください。</translation>
    </message>
    <message>
        <source>No secure connection to %1 could be made. Check the port, and that it speaks https.</source>
        <translation>%1 への安全な接続を確立できません。ポートと、https に対応しているかを確認してください。</translation>
    </message>
    <message>
        <source>The proxy did not let the request to %1 through. Check the system&apos;s proxy settings, or https_proxy and no_proxy.</source>
        <translation>プロキシが %1 への要求を通しませんでした。システムのプロキシ設定、または https_proxy と no_proxy を確認してください。</translation>
    </message>
    <message>
        <source>The certificate of %1 is not trusted: %2. If your company signs its own, choose its CA file. Nothing was sent.</source>
        <translation>%1 の証明書は信頼できません: %2。社内で署名している場合は、その CA ファイルを選んでください。何も送信していません。</translation>
    </message>
    <message>
        <source>Jira Cloud needs your e-mail address with the token.</source>
        <translation>Jira Cloud にはトークンと一緒にメールアドレスが必要です。</translation>
    </message>
    <message>
        <source>This Redmine has its API switched off. An administrator can enable the REST web service under Administration, Settings, API.</source>
        <translation>この Redmine は API が無効です。管理者が「管理」「設定」「API」で REST による Web サービスを有効にできます。</translation>
    </message>
    <message>
        <source>Your API access key is under My account, on the right. It has your own rights, so an account that can only view issues is safest.</source>
        <translation>API アクセスキーは「個人設定」の右側にあります。本人と同じ権限を持つため、チケットの閲覧だけができるアカウントが最も安全です。</translation>
    </message>
    <message>
        <source>This tracker takes its query as name=value, with &amp; between several.</source>
        <translation>このトラッカーのクエリは 名前=値 の形で書き、複数は &amp; でつなぎます。</translation>
    </message>
    <message>
        <source>Take “%1” out of the query, which is saved with the project.</source>
        <translation>クエリはプロジェクトに保存されるため、「%1」を取り除いてください。</translation>
    </message>
    <message>
        <source>Take “%1” out of the query: Plateau sets it itself.</source>
        <translation>「%1」は Plateau が設定するため、クエリから取り除いてください。</translation>
    </message>
    <message>
        <source>%1 has sent %2 records, and more than Plateau can hold. Narrow the query.</source>
        <translation>%1 は %2 件のレコードを送り、Plateau の上限を超えました。クエリを絞り込んでください。</translation>
    </message>
    <message>
        <source>%1 stopped after %2 records, although it has more. Missing bugs would look like growth, so none were kept. Try again, or narrow the query.</source>
        <translation>%1 は続きがあるのに %2 件で止まりました。欠けたバグは信頼度成長に見えるため、何も保持していません。再試行するか、クエリを絞り込んでください。</translation>
    </message>
    <message>
        <source>The pages from %1 never end: after %2 records they bring nothing new. None were kept. Try again later, or narrow the query.</source>
        <translation>%1 のページが終わりません。%2 件の後は新しいものが来ないため、何も保持していません。後で再試行するか、クエリを絞り込んでください。</translation>
    </message>
    <message>
        <source>%1 did not answer with a list of issues. Check the address and the kind of tracker.</source>
        <translation>%1 は課題の一覧を返しませんでした。アドレスとトラッカーの種類を確認してください。</translation>
    </message>
    <message>
        <source>Gompertz</source>
        <translation>ゴンペルツ曲線</translation>
    </message>
    <message>
        <source>An S-shaped curve that is steepest when 37% of the faults are found. It is standard in Japanese practice, and does not start at zero.</source>
        <translation>欠陥の 37% が見つかった時点で最も急になる S 字曲線。日本の実務で標準的に使われ、ゼロからは始まりません。</translation>
    </message>
    <message>
        <source>share of the faults that the curve takes as found at the start</source>
        <translation>開始時に発見済みと曲線がみなす欠陥の割合</translation>
    </message>
    <message>
        <source>the smaller, the sooner the curve levels off</source>
        <translation>小さいほど曲線が早く収束する</translation>
    </message>
    <message>
        <source>Littlewood-Verrall</source>
        <translation>Littlewood-Verrall</translation>
    </message>
    <message>
        <source>A fix probably helps, but may make things worse: the rate of each gap is drawn by chance, and tends to fall. Needs failure times.</source>
        <translation>修正はおそらく改善をもたらしますが、悪化させることもあります。各間隔の率は確率的に決まり、次第に下がる傾向があります。故障時刻が必要です。</translation>
    </message>
    <message>
        <source>gap i exceeds x with chance (psi / (psi + x))^alpha,  psi = beta0 + beta1 i²</source>
        <translation>間隔 i が x を超える確率 = (psi / (psi + x))^alpha,  psi = beta0 + beta1 i²</translation>
    </message>
    <message>
        <source>a model of exponential gaps</source>
        <translation>間隔が指数分布のモデル</translation>
    </message>
    <message>
        <source>the smaller, the more the gaps scatter</source>
        <translation>小さいほど間隔のばらつきが大きい</translation>
    </message>
    <message>
        <source>scale of the gaps at the start</source>
        <translation>開始時の間隔の尺度</translation>
    </message>
    <message>
        <source>how fast the gaps lengthen</source>
        <translation>間隔が長くなる速さ</translation>
    </message>
    <message>
        <source>a model without growth</source>
        <translation>成長のないモデル</translation>
    </message>
    <message>
        <source>Logistic</source>
        <translation>ロジスティック曲線</translation>
    </message>
    <message>
        <source>An S-shaped curve that is steepest when half of the faults are found. It is standard in Japanese practice, and does not start at zero.</source>
        <translation>欠陥の半分が見つかった時点で最も急になる S 字曲線。日本の実務で標準的に使われ、ゼロからは始まりません。</translation>
    </message>
    <message>
        <source>faults hidden at the start, for each that is taken as found</source>
        <translation>発見済みとみなす 1 件あたりの、開始時に潜在する欠陥数</translation>
    </message>
    <message>
        <source>The objective must be above 0, and at most 10¹⁵.</source>
        <translation>目標値は 0 より大きく、10¹⁵ 以下にしてください。</translation>
    </message>
    <message>
        <source>The time without a failure must be from 0 to 10¹⁵.</source>
        <translation>無故障の時間は 0 以上 10¹⁵ 以下にしてください。</translation>
    </message>
    <message>
        <source>The supplier&apos;s risk must be above 0% and below 100%.</source>
        <translation>生産者危険は 0% より大きく、100% 未満にしてください。</translation>
    </message>
    <message>
        <source>The customer&apos;s risk must be above 0% and below 100%.</source>
        <translation>消費者危険は 0% より大きく、100% 未満にしてください。</translation>
    </message>
    <message>
        <source>The supplier&apos;s risk and the customer&apos;s risk must add up to less than 100%.</source>
        <translation>生産者危険と消費者危険の合計は 100% 未満にしてください。</translation>
    </message>
    <message>
        <source>The discrimination ratio must be above 1, and at most %1.</source>
        <translation>判別比は 1 より大きく、%1 以下にしてください。</translation>
    </message>
    <message>
        <source>The failures allowed must be a whole number from 0 to %1.</source>
        <translation>許容故障数は 0 から %1 までの整数にしてください。</translation>
    </message>
    <message>
        <source>The confidence must be above 0% and below 100%.</source>
        <translation>確信度は 0% より大きく、100% 未満にしてください。</translation>
    </message>
    <message>
        <source>Since last time</source>
        <translation>前回からの変化</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>実証試験</translation>
    </message>
    <message>
        <source>%1 of the %2 bugs in “%3” are not in the newer data. A narrower query, a token with fewer rights or a missing page does that, and it would look like growth.</source>
        <translation>「%3」の %2 件のバグのうち %1 件が新しいデータにありません。クエリの絞り込み、権限の少ないトークン、ページの欠落で起こり、信頼度成長のように見えてしまいます。</translation>
    </message>
    <message>
        <source>%1 of the %2 failures in “%3” are not in the newer data.</source>
        <translation>「%3」の %2 件の故障のうち %1 件が新しいデータにありません。</translation>
    </message>
    <message>
        <source>recent bugs</source>
        <translation>最近のバグ</translation>
    </message>
    <message>
        <source>older bugs</source>
        <translation>それ以前のバグ</translation>
    </message>
    <message>
        <source>Bugs: %1, before %2.</source>
        <translation>バグ: %1 件（前回 %2 件）。</translation>
    </message>
    <message>
        <source>%1 does not accept the token. If it has scopes, use the address %2 instead. If not, check the e-mail address, or make a new token.</source>
        <translation>%1 はこのトークンを受け付けません。スコープ付きのトークンなら、代わりにアドレス %2 を使ってください。そうでなければ、メールアドレスを確認するか、新しいトークンを作成してください。</translation>
    </message>
    <message>
        <source>On Jira Cloud, make an API token at id.atlassian.com, under Security; with the scopes read:jira-work and read:jira-user it can only read. On Data Center, make a personal access token in the profile of an account that can only browse, and give no e-mail.</source>
        <translation>Jira Cloud では id.atlassian.com の Security で API トークンを作成します。スコープを read:jira-work と read:jira-user にすると読み取り専用になります。Data Center では閲覧専用アカウントのプロフィールで個人アクセストークンを作成し、メールは空にします。</translation>
    </message>
    <message>
        <source>A project cannot be read together with other files. Join them with “plateau save” first.</source>
        <translation>プロジェクトは他のファイルと一緒には読めません。先に「plateau save」でまとめてください。</translation>
    </message>
    <message>
        <source>--for needs a tracker&apos;s export.</source>
        <translation>--for にはトラッカーのエクスポートが必要です。</translation>
    </message>
    <message>
        <source>The export has no release “%1”: it names no versions.</source>
        <translation>エクスポートにリリース「%1」はありません。バージョンが記載されていません。</translation>
    </message>
    <message>
        <source>The export has no release “%1”. Its newest are: %2.</source>
        <translation>エクスポートにリリース「%1」はありません。最新のもの: %2。</translation>
    </message>
    <message>
        <source>The level “%1” is not known to be below ERROR, so its lines count as failures. If they are none, filter them out.</source>
        <translation>レベル「%1」が ERROR より低いかどうか不明なため、その行は故障として数えます。故障でなければ絞り込みで除いてください。</translation>
    </message>
    <message>
        <source>No column says when each report was created. A forecast needs that: export again with the column “Created” or “Opened”.</source>
        <translation>各報告の作成日時を示す列がありません。予測に必要なため、「作成日」または「起票日」の列を含めて再度エクスポートしてください。</translation>
    </message>
    <message>
        <source>of other releases</source>
        <translation>他のリリースのもの</translation>
    </message>
    <message>
        <source>The export has no release “%1”, so all its bugs are counted.</source>
        <translation>エクスポートにリリース「%1」がないため、すべてのバグを数えます。</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>%1 行目</translation>
    </message>
    <message numerus="yes">
        <source>%Ln record(s), such as %1, have a date after today. Such a date is taken as not known.</source>
        <translation>
            <numerusform>%1 など %Ln 件の記録に本日より後の日付があります。その日付は不明として扱います。</numerusform>
        </translation>
    </message>
    <message>
        <source>No status is known to mean closed, so every record is taken as open. Say what each status means on the Data page.</source>
        <translation>クローズを意味すると分かるステータスがないため、すべての記録を未解決とみなします。「データ」ページで各ステータスの意味を指定してください。</translation>
    </message>
    <message>
        <source>“%1” cannot be read. %2</source>
        <translation>「%1」を読み取れません。%2</translation>
    </message>
    <message>
        <source>a meaning, and not empty</source>
        <translation>空でない意味</translation>
    </message>
    <message>
        <source>“%1” in “%2” cannot mean “%3”. The meanings there are: %4.</source>
        <translation>「%2」の「%1」を「%3」の意味にはできません。指定できる意味: %4。</translation>
    </message>
    <message>
        <source>the key of a bug</source>
        <translation>バグのキー</translation>
    </message>
    <message>
        <source>The waiver of “%1” needs a “reason”.</source>
        <translation>「%1」の免除には「reason」が必要です。</translation>
    </message>
    <message>
        <source>a date such as 2027-03-31</source>
        <translation>2027-03-31 のような日付</translation>
    </message>
    <message>
        <source>the name of what is to be signed off</source>
        <translation>承認する項目の名前</translation>
    </message>
    <message>
        <source>a criterion with exactly one of these: %1</source>
        <translation>次のうち 1 つだけを持つ基準: %1</translation>
    </message>
    <message>
        <source>left out, since this criterion counts no bugs</source>
        <translation>省略（この基準はバグを数えないため）</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Plateau, so this one does not replace it. Choose another name.</source>
        <translation>%1 は新しい Plateau で保存されているため、置き換えません。別の名前を選んでください。</translation>
    </message>
    <message>
        <source>%1 was not replaced, because no copy of it could be kept. %2</source>
        <translation>コピーを残せなかったため、%1 は置き換えませんでした。%2</translation>
    </message>
    <message>
        <source>Is the status “%1” open or closed?</source>
        <translation>ステータス「%1」は未解決ですか、クローズ済みですか？</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a status</comment>
        <translation>未解決</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>クローズ済み</translation>
    </message>
    <message>
        <source>Is a record without a type a bug?</source>
        <translation>種類のない記録はバグですか？</translation>
    </message>
    <message>
        <source>Is a record of the type “%1” a bug?</source>
        <translation>種類が「%1」の記録はバグですか？</translation>
    </message>
    <message>
        <source>Is an issue without a bug label a bug?</source>
        <translation>バグのラベルがない課題はバグですか？</translation>
    </message>
    <message>
        <source>Is an issue labelled “%1” a bug, even without a bug label?</source>
        <translation>ラベル「%1」の課題は、バグのラベルがなくてもバグですか？</translation>
    </message>
    <message>
        <source>Is a report marked “%1” rejected, although it is not closed?</source>
        <translation>「%1」の報告は、クローズされていなくても却下済みですか？</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>却下済み</translation>
    </message>
    <message>
        <source>A Bug</source>
        <translation>バグ</translation>
    </message>
    <message>
        <source>Is a bug whose date cannot be read a new one?</source>
        <translation>日付を読み取れないバグは新しいバグですか？</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新しい</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>古い</translation>
    </message>
    <message>
        <source>Do you mean the filter on “%1” to hide bugs that a criterion names?</source>
        <translation>「%1」の絞り込みで、基準の対象のバグを隠してよいですか？</translation>
    </message>
    <message>
        <source>Remove the Filter</source>
        <translation>絞り込みを解除</translation>
    </message>
    <message>
        <source>Keep the Filter</source>
        <translation>絞り込みを維持</translation>
    </message>
    <message>
        <source>The filter on “%1” hides bugs that count against %2. Do you mean to judge that release?</source>
        <translation>「%1」の絞り込みで、%2 の対象のバグが隠れています。そのリリースを判定しますか？</translation>
    </message>
    <message>
        <source>Judge the Release</source>
        <translation>リリースを判定</translation>
    </message>
    <message>
        <source>Do you mean the rows that you left out by hand not to count against the release?</source>
        <translation>手動で除外した行は、リリースの判定で数えなくてよいですか？</translation>
    </message>
    <message>
        <source>Leave Them Out</source>
        <translation>除外したままにする</translation>
    </message>
    <message>
        <source>Some records are missing from this export, and any of them could be an open bug. Open all its pages together. Or is it to be judged as it is?</source>
        <translation>このエクスポートには欠けている記録があり、未解決バグかもしれません。すべてのページをまとめて開いてください。それとも、このまま判定しますか？</translation>
    </message>
    <message>
        <source>Judge It as It Is</source>
        <translation>このまま判定</translation>
    </message>
    <message>
        <source>The export has exactly %1 records, which is where many trackers cut one off. Is it complete?</source>
        <translation>エクスポートの記録はちょうど %1 件で、多くのトラッカーが打ち切る件数です。すべて含まれていますか？</translation>
    </message>
    <message>
        <source>It Is Complete</source>
        <translation>すべて含まれている</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>two sentences</comment>
        <translation>%1 %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) have it: %1.</source>
        <translation>
            <numerusform>該当するバグは %Ln 件です: %1。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln record(s) would count: %1.</source>
        <translation>
            <numerusform>対象になる記録は %Ln 件です: %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>Other Work</source>
        <translation>その他の作業</translation>
    </message>
    <message>
        <source>What does an empty “%1” stand for?</source>
        <translation>空の「%1」は何を意味しますか？</translation>
    </message>
    <message>
        <source>What does “%1” stand for in “%2”?</source>
        <translation>「%2」の「%1」は何を意味しますか？</translation>
    </message>
    <message>
        <source>Something Else</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Is that as it should be?</source>
        <translation>これで正しいですか？</translation>
    </message>
    <message>
        <source>Do you mean the field “%1”, which has it?</source>
        <translation>その値を持つフィールド「%1」のことですか？</translation>
    </message>
    <message>
        <source>Use “%1”</source>
        <translation>「%1」を使用</translation>
    </message>
    <message>
        <source>Does “%1”, the worst there, stand for it?</source>
        <translation>そこで最も重い「%1」がそれに当たりますか？</translation>
    </message>
    <message>
        <source>“%1” Means “%2”</source>
        <translation>「%1」は「%2」の意味</translation>
    </message>
    <message>
        <source>There Is None</source>
        <translation>該当なし</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
    <message>
        <source>The status “%1” is taken as closed, since all %2 records with it have a resolved date.</source>
        <translation>ステータス「%1」の記録 %2 件すべてに解決日があるため、クローズ済みとみなします。</translation>
    </message>
    <message>
        <source>No bug in the export is open. Check that it does not leave the open ones out.</source>
        <translation>エクスポートに未解決のバグがありません。未解決のものが除かれていないか確認してください。</translation>
    </message>
    <message>
        <source>The waiver of “%1” does nothing: no record has that key.</source>
        <translation>「%1」の免除は無効です。そのキーの記録がありません。</translation>
    </message>
    <message>
        <source>The waiver of %1 ran out on %2.</source>
        <translation>%1 の免除は %2 に期限が切れました。</translation>
    </message>
    <message>
        <source>The data end on %1, over a week ago, and the verdict is for that day.</source>
        <translation>データは 1 週間以上前の %1 で終わっており、判定はその日のものです。</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>全製品</translation>
    </message>
    <message>
        <source>The end that you had set has moved to the end of the new data.</source>
        <translation>設定していた終了日を、新しいデータの終わりに移しました。</translation>
    </message>
    <message>
        <source>The release “%1” is now called “%2”, and keeps its choices.</source>
        <translation>リリース「%1」は「%2」に名前が変わりました。設定はそのままです。</translation>
    </message>
    <message>
        <source>The forecast rests on the reports so far, and on how reports went on in %1 other products.</source>
        <translation>これまでの報告と、他の %1 件の製品での報告の推移に基づきます。</translation>
    </message>
    <message>
        <source>The forecast rests on the failures so far, and on how %1 real test histories went on.</source>
        <translation>これまでの故障と、%1 件の実際のテスト履歴の推移に基づきます。</translation>
    </message>
    <message>
        <source>The log of a running system is forecast to stay level unless its failures are slowing.</source>
        <translation>稼働中のシステムのログは、故障が減少していない限り、横ばいと予測されます。</translation>
    </message>
    <message>
        <source>The failures lie close to a smooth curve, so the estimate follows that curve.</source>
        <translation>故障は滑らかな曲線によく沿っているため、推定値はその曲線に従います。</translation>
    </message>
    <message>
        <source>ln λ(t) = median(t) + z spread(t),  z ~ Normal; both curves are learned</source>
        <translation>ln λ(t) = 中央値(t) + z 広がり(t),  z ~ Normal; 両曲線は学習で得たものです</translation>
    </message>
    <message>
        <source>Haque and Ahmad</source>
        <translation>Haque と Ahmad</translation>
    </message>
    <message>
        <source>Six models by least squares</source>
        <translation>最小二乗法による 6 モデル</translation>
    </message>
    <message>
        <source>Haque and Ahmad (2022), on Alan Wood&apos;s data from Tandem.</source>
        <translation>Haque と Ahmad（2022）。データは Alan Wood による Tandem のものです。</translation>
    </message>
    <message>
        <source>The paper&apos;s MSE and R² reproduce, but it counts five parameters for testing coverage, of which only four can be estimated. Its PRR column holds PP for the five older models, and its AIC does not follow its own formula.</source>
        <translation>論文の MSE と R² は再現できますが、テスト網羅率のパラメータを 5 個と数えています（推定できるのは 4 個）。従来の 5 モデルの PRR 列の値は PP で、AIC は論文自身の式に従っていません。</translation>
    </message>
    <message>
        <source>Release 1</source>
        <translation>リリース 1</translation>
    </message>
    <message>
        <source>Removal efficiency has the least MSE, 1.929; the paper&apos;s 1.936 comes from rounded parameters. It wins because its curve starts at 14.3 faults, and not at 0.</source>
        <translation>除去効率の MSE が最小で 1.929 です。論文の 1.936 は丸めたパラメータによる値です。曲線が 0 ではなく 14.3 から始まるため、このモデルが勝ちます。</translation>
    </message>
    <message>
        <source>Release 2</source>
        <translation>リリース 2</translation>
    </message>
    <message>
        <source>Removal efficiency again has the least MSE, 3.744, and again has a head start: its curve begins at 8.2 faults.</source>
        <translation>ここでも除去効率の MSE が最小で 3.744 です。曲線が 8.2 から始まる点も、やはり有利に働いています。</translation>
    </message>
    <message>
        <source>Huang and Lyu&apos;s curve</source>
        <translation>Huang と Lyu の曲線</translation>
    </message>
    <message>
        <source>Synthetic data: the failures and the effort are computed from the parameters of Huang and Lyu (2005). They are not observations.</source>
        <translation>合成データ: 故障数と工数は Huang と Lyu（2005）のパラメータから計算したもので、観測値ではありません。</translation>
    </message>
    <message>
        <source>Huang and Lyu</source>
        <translation>Huang と Lyu</translation>
    </message>
    <message>
        <source>What a new tool is worth</source>
        <translation>新しいツールの価値</translation>
    </message>
    <message>
        <source>Huang and Lyu, IEEE Transactions on Reliability 54 (2005).</source>
        <translation>Huang と Lyu、IEEE Transactions on Reliability 54（2005）。</translation>
    </message>
    <message>
        <source>The paper states a cost of 10 for a fix in testing, but its tables reproduce only with 1, and then to the cent; with 10, it is cheapest to release at once. The plan uses the published parameters. The data set is computed from them.</source>
        <translation>論文はテスト中の修正費用を 10 としていますが、表は 1 のときだけ小数第 2 位まで再現できます。10 では即時のリリースが最安です。計画は公表されたパラメータを使い、データセットもそこから計算しています。</translation>
    </message>
    <message>
        <source>Linear tool cost</source>
        <translation>線形のツール費用</translation>
    </message>
    <message>
        <source>The more faults the tool finds, the later and the cheaper the best release: at a gain of 5%, it comes after 20.965 weeks and costs 4,934.60.</source>
        <translation>ツールが見つける欠陥が多いほど、最良のリリースは遅く、安くなります。増分 5% では 20.965 週後で、費用は 4,934.60 です。</translation>
    </message>
    <message>
        <source>Power tool cost</source>
        <translation>べき乗のツール費用</translation>
    </message>
    <message>
        <source>The tool&apos;s cost now grows with effort to the power 1.2, so the best release comes sooner: at a gain of 5%, after 20.300 weeks and for 4,935.07.</source>
        <translation>ツールの費用が工数の 1.2 乗で増えるため、最良のリリースは早まります。増分 5% では 20.300 週後で、費用は 4,935.07 です。</translation>
    </message>
    <message>
        <source>Gao</source>
        <translation>Gao</translation>
    </message>
    <message>
        <source>Teams of mixed debuggers</source>
        <translation>混成のデバッグチーム</translation>
    </message>
    <message>
        <source>Gao, IEEE Access 9 (2021).</source>
        <translation>Gao、IEEE Access 9（2021）。</translation>
    </message>
    <message>
        <source>The paper averages 100 runs, and this example 1,000, so their figures differ by chance.</source>
        <translation>論文は 100 回、この例は 1,000 回の試行の平均なので、数値には偶然による差があります。</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>欠陥</translation>
    </message>
    <message>
        <source>Fixing lags far behind finding, and some fixes add a fault: by time 100, about 120 are found, 116 fixed and 21 introduced.</source>
        <translation>修正は発見より大きく遅れ、一部の修正は新たな欠陥を混入します。時刻 100 までに約 120 件が発見、116 件が修正、21 件が混入されます。</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>チーム</translation>
    </message>
    <message>
        <source>More debuggers find and fix sooner, but the fast ones also introduce more faults. Type other teams to lay them over these.</source>
        <translation>人数が多いほど発見も修正も早まりますが、速い担当者は混入も多くなります。ほかのチームを入力すると重ねて表示できます。</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>The cheapest plans cost about 3,200, and release between times 40 and 52. The paper searches only from 65 to 85. It gives 3,335.82 for 9 + 2 at time 77, which over many more runs costs 3,405.</source>
        <translation>最安の計画の費用は約 3,200 で、リリースは時刻 40～52 です。論文は 65～85 しか探索していません。論文は 9 + 2、時刻 77 で 3,335.82 としていますが、試行を大幅に増やすと 3,405 です。</translation>
    </message>
    <message>
        <source>Singh and others</source>
        <translation>Singh ほか</translation>
    </message>
    <message>
        <source>A curve beside learned models</source>
        <translation>曲線と機械学習モデル</translation>
    </message>
    <message>
        <source>Singh and others, on the extended log-logistic and learned models.</source>
        <translation>Singh ほか。拡張対数ロジスティックと機械学習モデルについて。</translation>
    </message>
    <message>
        <source>No figure here is the paper&apos;s: the data are Tandem release 1. The seven-failure example in print has estimates that are not a maximum, and the density is sometimes printed in place of the distribution function.</source>
        <translation>ここの数値は論文のものではなく、データは Tandem リリース 1 です。公表された故障 7 件の例の推定値は最大点ではなく、分布関数の代わりに密度関数が掲載されていることもあります。</translation>
    </message>
    <message>
        <source>Seven curves</source>
        <translation>7 つの曲線</translation>
    </message>
    <message>
        <source>All seven curves follow from one fitted m(t). Drag the release line to read them together.</source>
        <translation>7 つの曲線はすべて、当てはめた 1 つの m(t) から導かれます。リリースの線をドラッグすると、まとめて読み取れます。</translation>
    </message>
    <message>
        <source>Learned models</source>
        <translation>機械学習モデル</translation>
    </message>
    <message>
        <source>The curve stands beside a neural network, fuzzy rules and a network trained by a swarm. A close fit to the past flatters a learned model: judge it by the backtest.</source>
        <translation>曲線を、ニューラルネットワーク、ファジィ規則、粒子群で学習したネットワークと並べています。過去への当てはまりは機械学習モデルを実力以上に見せるので、バックテストで判断してください。</translation>
    </message>
    <message>
        <source>The file has no column “%1”; Undo brings it back.</source>
        <translation>ファイルに列「%1」はありません。「元に戻す」で復元できます。</translation>
    </message>
    <message>
        <source>No decision: records are missing from this export, and any of them could be a failure. Open all its pages together.</source>
        <translation>判定なし: このエクスポートには欠けている記録があり、故障かもしれません。すべてのページをまとめて開いてください。</translation>
    </message>
    <message>
        <source>A table has more columns than a sheet of a workbook can hold.</source>
        <translation>表の列数が、ブックのシートに収まる数を超えています。</translation>
    </message>
    <message>
        <source>--start-date needs a table that is numbered in days, weeks or months, and has no other clock.</source>
        <translation>--start-date には、日・週・月で番号付けされ、他の時間軸を使わない表が必要です。</translation>
    </message>
    <message>
        <source>The start date is not used, because the table would end after the year 9000.</source>
        <translation>表の終わりが 9000 年より後になるため、開始日は使いません。</translation>
    </message>
    <message>
        <source>The test of fit rejects this model: the data stray further from its curve than chance allows, so do not rely on its figures. Try other models, mark the code drops, or fit only the later data.</source>
        <translation>適合度検定でこのモデルは棄却されました。データが偶然の範囲を超えて曲線から外れているため、その数値は信頼できません。他のモデルを試すか、コード投入を指定するか、後半のデータだけを当てはめてください。</translation>
    </message>
    <message>
        <source>support vector machine, SVM</source>
        <translation>サポートベクターマシン、SVM</translation>
    </message>
    <message>
        <source>artificial neural network, ANN</source>
        <translation>人工ニューラルネットワーク、ANN</translation>
    </message>
    <message>
        <source>Judging by the text above them, the numbers are times between failures. They were read from left to right, row by row.</source>
        <translation>上の文章から判断して、これらの数値は故障間隔です。行ごとに左から右へ読み込みました。</translation>
    </message>
    <message>
        <source>Judging by the text above it, column %1 holds the time between failures.</source>
        <translation>上の文章から判断して、列 %1 は故障間隔です。</translation>
    </message>
    <message>
        <source>Nothing tells which records are closed. If %1 holds the date of each fix, give it that role in the import options.</source>
        <translation>どのレコードがクローズ済みかを示すものがありません。%1が修正日であれば、インポートオプションでその役割を指定してください。</translation>
    </message>
    <message>
        <source>Both “%1” and “%2” hold outcomes of tests. The worst in each row counts.</source>
        <translation>「%1」と「%2」の両方にテスト結果があります。各行で最も悪い結果を採用します。</translation>
    </message>
    <message>
        <source>It holds more than %1 test results, which is the limit.</source>
        <translation>テスト結果が上限の %1 件を超えています。</translation>
    </message>
    <message>
        <source>“%1” holds no test case.</source>
        <translation>「%1」にテストケースがありません。</translation>
    </message>
    <message>
        <source>Some test results have no timestamp that can be read, so the date of their file was used.</source>
        <translation>読み取れるタイムスタンプのないテスト結果があるため、ファイルの日付を使いました。</translation>
    </message>
    <message>
        <source>The test outcome “%1” is not known, so it does not count as a pass.</source>
        <translation>テスト結果「%1」は不明なため、合格として数えません。</translation>
    </message>
    <message>
        <source>The tests were counted from the progress sheet, and not from the results with it.</source>
        <translation>テストは、一緒に渡された結果ではなく進捗シートから数えました。</translation>
    </message>
    <message>
        <source>It holds test results in the format %1, which Plateau does not read. Have the runner write JUnit XML, TRX, NUnit 3, TestNG or Cucumber JSON.</source>
        <translation>Plateau が読み込めない %1 形式のテスト結果です。テストランナーで JUnit XML、TRX、NUnit 3、TestNG、Cucumber JSON のいずれかを出力してください。</translation>
    </message>
    <message>
        <source>Azure DevOps does not tell whether the state “%1” is open or closed, so it was judged by its name.</source>
        <translation>状態「%1」がオープンかクローズかを Azure DevOps から取得できないため、名前で判断しました。</translation>
    </message>
    <message>
        <source>GitLab does not tell Plateau which issues have the status “Won&apos;t do”. They count as closed bugs, unless a label rejects them.</source>
        <translation>どの課題がステータス「Won&apos;t do」かは GitLab から取得できません。ラベルで却下されていない限り、クローズ済みのバグとして数えます。</translation>
    </message>
    <message>
        <source>The tracker would ignore “%1” in the query, and give every issue. It knows names such as %2.</source>
        <translation>トラッカーはクエリの「%1」を無視し、すべての課題を返します。使える名前は %2 などです。</translation>
    </message>
    <message>
        <source>Redmine gives numbers for “%1”. If they stand for words, only an administrator&apos;s key can read those.</source>
        <translation>Redmine は「%1」を数値で返します。それが語句を表す場合、語句は管理者のキーでのみ読み取れます。</translation>
    </message>
    <message>
        <source>There is no forecast of the open bugs, so as many are taken to stay open as are open today.</source>
        <translation>未解決バグの予測がないため、今日と同じ件数が未解決のまま残るとみなします。</translation>
    </message>
    <message>
        <source>Targets count only the faults that are not yet found. To limit the open bugs, set a criterion.</source>
        <translation>目標が数えるのは未発見の欠陥だけです。未解決バグを制限するには、基準を設定してください。</translation>
    </message>
    <message>
        <source>The recommended date goes by costs and targets alone. Your criteria may hold only later.</source>
        <translation>推奨日はコストと目標だけで決まります。基準を満たすのはそれより後かもしれません。</translation>
    </message>
    <message>
        <source>The recommended date lies beyond the forecast of the open bugs, whose number is taken to stay as it is from there on.</source>
        <translation>推奨日は未解決バグの予測期間より後です。それ以降の未解決数は変わらないとみなします。</translation>
    </message>
    <message>
        <source>New bugs follow the test plan. The rate and the reliability take testing to go on as before.</source>
        <translation>新規バグはテスト計画に従います。発生率と信頼度は、テストがこれまでどおり続くものとして計算します。</translation>
    </message>
    <message>
        <source>The forecast has no total, so only the faults that show in the next two years are counted.</source>
        <translation>予測に総数がないため、今後 2 年間に現れる欠陥だけを数えます。</translation>
    </message>
    <message>
        <source>The forecast has no total, so only the faults that show until time %1 are counted.</source>
        <translation>予測に総数がないため、時刻 %1 までに現れる欠陥だけを数えます。</translation>
    </message>
    <message>
        <source>Without a total no time is called the cheapest. Give a lifetime to plan by cost.</source>
        <translation>総数がないため、最安の時期は示しません。コストで計画するには製品寿命を指定してください。</translation>
    </message>
    <message>
        <source>Failures are not clearly slowing, so these figures rest on how other histories went on, and not on a trend in these data.</source>
        <translation>故障が明確には減っていないため、これらの数値はこのデータの傾向ではなく、他の履歴の推移に基づいています。</translation>
    </message>
    <message>
        <source>Failures are not clearly slowing, so these figures rest on the model&apos;s shape and not on the data.</source>
        <translation>故障が明確には減っていないため、これらの数値はデータではなくモデルの形に基づいています。</translation>
    </message>
    <message>
        <source>Does “%1” count as “%2”?</source>
        <translation>「%1」を「%2」として数えますか？</translation>
    </message>
    <message>
        <source>Count It as “%1”</source>
        <translation>「%1」として数える</translation>
    </message>
    <message>
        <source>Do Not Count It</source>
        <translation>数えない</translation>
    </message>
</context>
<context>
    <name>ToolForm</name>
    <message>
        <source>What the tool does</source>
        <translation>ツールの効果</translation>
    </message>
    <message>
        <source>Extra faults found</source>
        <translation>追加で見つかる欠陥</translation>
    </message>
    <message>
        <source>The faults that the tool finds on top of those that testing would find anyway.</source>
        <translation>ツールなしのテストで見つかる数への上乗せ。</translation>
    </message>
    <message>
        <source>Starts later</source>
        <translation>後から開始</translation>
    </message>
    <message>
        <source>Until the tool starts, it finds nothing and costs nothing.</source>
        <translation>それまでは効果も費用もありません。</translation>
    </message>
    <message>
        <source>What it costs</source>
        <translation>費用</translation>
    </message>
    <message>
        <source>Once</source>
        <translation>初期費用</translation>
    </message>
    <message>
        <source>The one-time cost of the tool, such as its licence, set-up and training.</source>
        <translation>ライセンス、導入、教育。</translation>
    </message>
    <message>
        <source>Per unit of effort</source>
        <translation>工数 1 単位あたり</translation>
    </message>
    <message>
        <source>The running cost of the tool. For a model without effort it is per unit of time. Enter 0 if there is none.</source>
        <translation>工数を持たないモデルでは単位時間あたり。定額なら 0 です。</translation>
    </message>
    <message>
        <source>Effort to the power of</source>
        <translation>工数の指数</translation>
    </message>
    <message>
        <source>1 for a cost in step with the effort; above 1, it grows ever faster.</source>
        <translation>工数に比例するなら 1。1 を超えると費用は加速して増えます。</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>Plan the release with it</source>
        <translation>リリース計画に含める</translation>
    </message>
    <message>
        <source>Otherwise the tool is only weighed up here.</source>
        <translation>含めなければ、ツールはここで検討するだけです。</translation>
    </message>
</context>
<context>
    <name>TypesTable</name>
    <message>
        <source>Types of people</source>
        <translation>人員の種別</translation>
    </message>
    <message>
        <source>Add a Type</source>
        <translation>種別を追加</translation>
    </message>
    <message>
        <source>Remove the Type</source>
        <translation>種別を削除</translation>
    </message>
    <message>
        <source>“%1” takes a whole number, or a range such as 1-10; not “%2”.</source>
        <translation>「%1」には整数か、1-10 のような範囲を入力します。「%2」は使えません。</translation>
    </message>
    <message>
        <source>“%1” takes a number; not “%2”.</source>
        <translation>「%1」には数値を入力します。「%2」は使えません。</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>「%1」の変更</translation>
    </message>
</context>
<context>
    <name>VerdictWording</name>
    <message>
        <source>Go: the chance that %1 is met today is %2.</source>
        <translation>リリース可: %1が本日達成されている確率は %2 です。</translation>
    </message>
    <message>
        <source>Go: %1 is met today.</source>
        <translation>リリース可: %1は本日達成されています。</translation>
    </message>
    <message>
        <source>Wait: the chance that %1 is met today is %2, and you ask for %3.</source>
        <translation>待機: %1が本日達成されている確率は %2 で、必要な確率は %3 です。</translation>
    </message>
    <message>
        <source>Wait: %1 is not met today.</source>
        <translation>待機: %1は本日の時点で未達成です。</translation>
    </message>
    <message>
        <source>Wait: %1 is met today, but the forecast misses it again before long.</source>
        <translation>待機: %1は本日達成されていますが、予測ではまもなく再び未達になります。</translation>
    </message>
    <message>
        <source>No verdict: no target is set.</source>
        <translation>判定なし: 目標が設定されていません。</translation>
    </message>
    <message>
        <source>No verdict until you set a target of your own.</source>
        <translation>ご自身の目標を設定するまで判定はしません。</translation>
    </message>
    <message>
        <source>No verdict: your settings were made while time was counted in another way. Go back to that on the Data page, or set them again.</source>
        <translation>判定なし: 別の時間軸または期間で行った設定が必要です。</translation>
    </message>
    <message>
        <source>No verdict: %1 counts the faults left, and the forecast gives no total.</source>
        <translation>判定なし: %1には残存欠陥数が必要ですが、予測は総数を示しません。</translation>
    </message>
    <message>
        <source>No verdict: it takes at least %1 failures.</source>
        <translation>判定なし: 少なくとも %1 件の故障が必要です。</translation>
    </message>
    <message>
        <source>No verdict: there is no forecast.</source>
        <translation>判定なし: 予測がありません。</translation>
    </message>
    <message>
        <source>the example target of under %1 %2</source>
        <translation>例の目標（%1 %2 未満）</translation>
    </message>
    <message>
        <source>the target of under %1 %2</source>
        <translation>目標（%1 %2 未満）</translation>
    </message>
    <message>
        <source>the target (%1)</source>
        <translation>目標（%1）</translation>
    </message>
    <message>
        <source>Failures are slowing</source>
        <translation>故障は減速中</translation>
    </message>
    <message>
        <source>Failures come at a steady rate</source>
        <translation>故障は横ばい</translation>
    </message>
    <message>
        <source>Failures are rising</source>
        <translation>故障は増加中</translation>
    </message>
    <message>
        <source>There is too little data to see a trend</source>
        <translation>傾向を見るにはデータが不足</translation>
    </message>
    <message>
        <source>Share found, at least</source>
        <translation>発見率の下限</translation>
    </message>
    <message>
        <source>Faults left, at most</source>
        <translation>残存欠陥の上限</translation>
    </message>
    <message>
        <source>MTBF in %2, at least</source>
        <translation>MTBF の下限（%2）</translation>
    </message>
    <message>
        <source>Reliability, at least</source>
        <translation>信頼度の下限</translation>
    </message>
    <message>
        <source>No verdict: the export may be cut by creation date. Set its end.</source>
        <translation>判定なし: エクスポートが作成日で打ち切られている可能性があります。終了日を設定してください。</translation>
    </message>
    <message>
        <source>No verdict: %1 is met, but hardly any test has been run lately.</source>
        <translation>判定なし: %1は達成されていますが、最近はテストがほとんど実施されていません。</translation>
    </message>
    <message>
        <source>Go: your criteria hold today.</source>
        <translation>リリース可: 本日、基準を満たしています。</translation>
    </message>
    <message>
        <source>No verdict: the data cannot answer “%1”. %2</source>
        <translation>判定なし: 「%1」はデータから判断できません。%2</translation>
    </message>
    <message>
        <source>“%1” stands at %2</source>
        <translation>「%1」は現在 %2</translation>
    </message>
    <message>
        <source>Wait: %1.</source>
        <translation>待機: %1。</translation>
    </message>
    <message>
        <source>New bugs are slowing</source>
        <translation>新規バグは減速中</translation>
    </message>
    <message>
        <source>New bugs come at a steady rate</source>
        <translation>新規バグは横ばい</translation>
    </message>
    <message>
        <source>New bugs are rising</source>
        <translation>新規バグは増加中</translation>
    </message>
    <message>
        <source>Found %1, at most</source>
        <translation>発見数の上限（%1）</translation>
    </message>
    <message>
        <source>Wait: the rate has lately been %1 %2 and is not falling, so %3 cannot be taken as met.</source>
        <translation>待機: 最近の発生率は %1 %2 で下がっていないため、%3を達成したとは言えません。</translation>
    </message>
    <message>
        <source>No verdict until you set criteria, or a target of your own.</source>
        <translation>基準またはご自身の目標を設定するまで判定はしません。</translation>
    </message>
    <message numerus="yes">
        <source>No verdict until %n question(s) are answered.</source>
        <translation>
            <numerusform>%n 件の質問に回答するまで判定はしません。</numerusform>
        </translation>
    </message>
    <message>
        <source>No verdict: the data are said to end on %1, which has not come yet.</source>
        <translation>判定なし: データの終了日 %1 はまだ来ていません。</translation>
    </message>
    <message numerus="yes">
        <source>Go, with %Ln bug(s) waived.</source>
        <translation>
            <numerusform>リリース可（バグ %Ln 件を免除）。</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not signed off</source>
        <translation>「%1」が未承認です</translation>
    </message>
    <message>
        <source>Wait: %1, and %2 more criteria fail.</source>
        <translation>待機: %1。ほかに %2 件の基準を満たしていません。</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1M</source>
        <comment>millions</comment>
        <translation>%1百万</translation>
    </message>
    <message>
        <source>%1k</source>
        <comment>thousands</comment>
        <translation>%1千</translation>
    </message>
    <message>
        <source>yyyy</source>
        <translation>yyyy年</translation>
    </message>
    <message>
        <source>MMM</source>
        <translation>M月</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>M/d</translation>
    </message>
    <message>
        <source>HH:mm:ss</source>
        <translation>HH:mm:ss</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>under 1%</source>
        <translation>1% 未満</translation>
    </message>
    <message>
        <source>over 99%</source>
        <translation>99% 超</translation>
    </message>
    <message>
        <source>%1%2</source>
        <comment>a currency sign and an amount</comment>
        <translation>%1%2</translation>
    </message>
    <message>
        <source>time units</source>
        <translation>単位時間</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>分</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>days</source>
        <translation>日</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>週</translation>
    </message>
    <message>
        <source>months</source>
        <translation>か月</translation>
    </message>
    <message>
        <source>per time unit</source>
        <translation>単位時間あたり</translation>
    </message>
    <message>
        <source>per second</source>
        <translation>1 秒あたり</translation>
    </message>
    <message>
        <source>per minute</source>
        <translation>1 分あたり</translation>
    </message>
    <message>
        <source>per hour</source>
        <translation>1 時間あたり</translation>
    </message>
    <message>
        <source>per day</source>
        <translation>1 日あたり</translation>
    </message>
    <message>
        <source>per week</source>
        <translation>週あたり</translation>
    </message>
    <message>
        <source>per month</source>
        <translation>月あたり</translation>
    </message>
    <message>
        <source>time unit</source>
        <translation>単位時間</translation>
    </message>
    <message>
        <source>second</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>minute</source>
        <translation>分</translation>
    </message>
    <message>
        <source>hour</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>week</source>
        <translation>週</translation>
    </message>
    <message>
        <source>month</source>
        <translation>か月</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>a number and its unit</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>held</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>open</source>
        <translation>限界なし</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1〜%2</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 以上</translation>
    </message>
    <message>
        <source>Only the data from %1 to %2 are fitted; earlier failures count in the totals.</source>
        <translation>%1から %2までのデータだけを当てはめます。それ以前の故障も総数には含みます。</translation>
    </message>
    <message>
        <source>d MMM yyyy HH:mm:ss</source>
        <translation>yyyy/MM/dd HH:mm:ss</translation>
    </message>
    <message>
        <source>d MMM yyyy HH:mm</source>
        <translation>yyyy/MM/dd HH:mm</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>yyyy/MM/dd</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1 = %2: %3</source>
        <translation>%1 = %2: %3</translation>
    </message>
    <message>
        <source>ok</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>simplified</source>
        <translation>単純化</translation>
    </message>
    <message>
        <source>total unknown</source>
        <translation>総数不明</translation>
    </message>
    <message>
        <source>not applicable</source>
        <translation>適用不可</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>ok, see note</source>
        <translation>良好（注あり）</translation>
    </message>
    <message>
        <source>The search found a proper optimum.</source>
        <translation>探索で適切な最適解が見つかりました。</translation>
    </message>
    <message>
        <source>A parameter ran to the edge of its range, so the model has become a simpler one.</source>
        <translation>パラメータが範囲の端に達し、より単純なモデルになりました。</translation>
    </message>
    <message>
        <source>These data do not yet bound the total. The curve is drawn, and the total is withheld.</source>
        <translation>データから総数がまだ定まりません。曲線は描き、総数は示しません。</translation>
    </message>
    <message>
        <source>The model needs more data, or another kind.</source>
        <translation>このモデルには、もっと多くの、または別の種類のデータが必要です。</translation>
    </message>
    <message>
        <source>No finite fit was found.</source>
        <translation>有限の当てはめが見つかりませんでした。</translation>
    </message>
    <message>
        <source>Maximum likelihood</source>
        <translation>最尤法</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>最小二乗法</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>古典</translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation>分布</translation>
    </message>
    <message>
        <source>Flexible</source>
        <translation>柔軟</translation>
    </message>
    <message>
        <source>Without a total</source>
        <translation>総数なし</translation>
    </message>
    <message>
        <source>Between failures</source>
        <translation>故障間隔</translation>
    </message>
    <message>
        <source>Effort and change</source>
        <translation>工数と変化点</translation>
    </message>
    <message>
        <source>Activities</source>
        <translation>活動</translation>
    </message>
    <message>
        <source>Fixing</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>機械学習</translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation>ハイブリッド</translation>
    </message>
    <message>
        <source>MMMM yyyy</source>
        <translation>yyyy年M月</translation>
    </message>
    <message>
        <source>Forecasts</source>
        <translation>予測</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>棄却</translation>
    </message>
    <message>
        <source>barely bounded</source>
        <translation>総数が不確か</translation>
    </message>
    <message>
        <source>not tested</source>
        <translation>未検定</translation>
    </message>
</context>
<context>
    <name>plateau::AboutBox</name>
    <message>
        <source>About Plateau</source>
        <translation>Plateau について</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>ライブラリ</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>ライセンス</translation>
    </message>
    <message>
        <source>Plateau %1</source>
        <translation>Plateau %1</translation>
    </message>
    <message>
        <source>A workbench for software reliability. It uses Qt Charts, so it is distributed under the GNU General Public License, version 3, and comes without any warranty.</source>
        <translation>ソフトウェア信頼性のためのワークベンチです。Qt Charts を使用しているため GNU General Public License 第 3 版のもとで配布され、いかなる保証もありません。</translation>
    </message>
    <message>
        <source>The German and Japanese texts are model-translated.</source>
        <translation>ドイツ語と日本語の文は言語モデルによる翻訳です。</translation>
    </message>
</context>
<context>
    <name>plateau::Analysis</name>
    <message>
        <source>Fitting %1 of %2</source>
        <translation>当てはめ %1 / %2</translation>
    </message>
    <message>
        <source>Intervals and tests %1 of %2</source>
        <translation>区間と検定 %1 / %2</translation>
    </message>
</context>
<context>
    <name>plateau::Assessor</name>
    <message>
        <source>Counting the bugs</source>
        <translation>バグを集計中</translation>
    </message>
    <message>
        <source>Forecasting the backlog</source>
        <translation>未解決数を予測中</translation>
    </message>
</context>
<context>
    <name>plateau::BacklogViews</name>
    <message>
        <source>Views of the backlog</source>
        <translation>未解決バグの表示</translation>
    </message>
    <message>
        <source>Split by</source>
        <translation>分類</translation>
    </message>
    <message>
        <source>Click a bar to list its bugs.</source>
        <translation>棒をクリックすると、そのバグを一覧します。</translation>
    </message>
    <message>
        <source>Backlog</source>
        <translation>未解決数</translation>
    </message>
    <message>
        <source>Ages</source>
        <translation>経過期間</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>Track record</source>
        <translation>過去検証</translation>
    </message>
    <message>
        <source>Drag the vertical line to move the release.</source>
        <translation>縦線をドラッグするとリリース時期が動きます。</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>%1 別</translation>
    </message>
    <message>
        <source>%1 closed</source>
        <translation>クローズ %1 件</translation>
    </message>
    <message>
        <source>%1 open</source>
        <translation>未解決 %1 件</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>結果はまだありません</translation>
    </message>
    <message>
        <source>Open bugs</source>
        <translation>未解決バグ</translation>
    </message>
    <message>
        <source>Closed bugs</source>
        <translation>クローズ済みのバグ</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>阻害バグ</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>全 %1 件</translation>
    </message>
    <message>
        <source>The forecast of new bugs: %1</source>
        <translation>新しいバグの予測: %1</translation>
    </message>
    <message>
        <source>All bugs</source>
        <translation>すべてのバグ</translation>
    </message>
    <message>
        <source>Few new bugs are good news only if tests were run. Drop test results here, or a sheet with dates and the tests planned, run and passed.</source>
        <translation>新しいバグが少ないことが良い知らせになるのは、テストを実施した場合だけです。テスト結果、または日付と予定・実施・合格のテスト数を記したシートをここにドロップしてください。</translation>
    </message>
</context>
<context>
    <name>plateau::BacklogWhatIfBar</name>
    <message>
        <source>How fast open bugs are closed, compared with the last year.</source>
        <translation>過去 1 年と比べた、未解決バグをクローズする速さ。</translation>
    </message>
    <message>
        <source>Open bugs that are put off to a later release: of those that a criterion counts, the least severe and oldest first.</source>
        <translation>後のリリースに先送りする未解決バグ。基準の対象のうち、重要度が低く古いものから選びます。</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>戻す</translation>
    </message>
    <message>
        <source>&amp;Speed of fixing</source>
        <translation>修正速度(&amp;S)</translation>
    </message>
    <message>
        <source>Bugs defe&amp;rred</source>
        <translation>先送りするバグ(&amp;R)</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>仮定</translation>
    </message>
    <message>
        <source>Change the What-If</source>
        <translation>仮定の変更</translation>
    </message>
</context>
<context>
    <name>plateau::BacktestPage</name>
    <message>
        <source>&amp;More Charts</source>
        <translation>その他のグラフ(&amp;M)</translation>
    </message>
    <message>
        <source>The estimated totals, the errors by data and by computing time, and the u-plot.</source>
        <translation>推定総数、データ量別と計算時間別の誤差、u プロット。</translation>
    </message>
    <message>
        <source>&amp;Copy Table</source>
        <translation>表をコピー(&amp;C)</translation>
    </message>
    <message>
        <source>Replaying the data…</source>
        <translation>データを再生しています…</translation>
    </message>
    <message>
        <source>The charts show the best %1, or the rows that you select.</source>
        <translation>グラフには上位 %1 件、または選択した行を表示します。</translation>
    </message>
    <message>
        <source>No series</source>
        <translation>系列なし</translation>
    </message>
    <message>
        <source>The backtest was cancelled, so some results are missing.</source>
        <translation>過去検証を中止したため、一部の結果がありません。</translation>
    </message>
    <message>
        <source>Run the Rest</source>
        <translation>残りを実行</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>過去検証</translation>
    </message>
</context>
<context>
    <name>plateau::BacktestTable</name>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Backtest scores</source>
        <translation>過去検証の成績</translation>
    </message>
</context>
<context>
    <name>plateau::BlockingView</name>
    <message>
        <source>Bugs that block</source>
        <translation>リリースを妨げるバグ</translation>
    </message>
    <message>
        <source>A waived bug counts for no criterion of this release.</source>
        <translation>免除したバグは、このリリースのどの基準でも数えません。</translation>
    </message>
    <message>
        <source>Shows the chances without this bug. It does not change the verdict.</source>
        <translation>このバグがない場合の確率を示します。判定は変わりません。</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more. The workbook has them all.</source>
        <translation>
            <numerusform>ほか %Ln 件。すべてはブックにあります。</numerusform>
        </translation>
    </message>
    <message>
        <source>No bug blocks the release.</source>
        <translation>リリースを妨げるバグはありません。</translation>
    </message>
    <message>
        <source>&amp;Withdraw Waiver</source>
        <translation>免除を取り消す(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Waive…</source>
        <translation>免除(&amp;W)…</translation>
    </message>
    <message>
        <source>Do Not Defer</source>
        <translation>先送りしない</translation>
    </message>
    <message>
        <source>What If Deferred</source>
        <translation>先送りを仮定</translation>
    </message>
    <message>
        <source>Change the What-If</source>
        <translation>仮定の変更</translation>
    </message>
</context>
<context>
    <name>plateau::BugListDialog</name>
    <message>
        <source>Key</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>作成日</translation>
    </message>
    <message>
        <source>Resolved</source>
        <translation>解決日</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>still open</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>date unknown</source>
        <translation>日付不明</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s)</source>
        <translation>
            <numerusform>バグ %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Copy All</source>
        <translation>すべてコピー(&amp;C)</translation>
    </message>
</context>
<context>
    <name>plateau::ChangesDialog</name>
    <message>
        <source>A level line means that the date holds. If it rises as fast as the dashed line, the date slips as fast as time passes.</source>
        <translation>水平な線は日付を守っています。破線と同じ速さで上がる線は、いつまでも到達しません。</translation>
    </message>
    <message>
        <source>Refreshes</source>
        <translation>更新の履歴</translation>
    </message>
</context>
<context>
    <name>plateau::ChangesLine</name>
    <message>
        <source>Week by week…</source>
        <translation>週ごとの推移…</translation>
    </message>
</context>
<context>
    <name>plateau::ChartGrid</name>
    <message>
        <source>No curve</source>
        <translation>曲線なし</translation>
    </message>
</context>
<context>
    <name>plateau::ChartLegend</name>
    <message>
        <source>Legend</source>
        <translation>凡例</translation>
    </message>
</context>
<context>
    <name>plateau::ChartView</name>
    <message>
        <source>Zoom &amp;In	Ctrl+Wheel</source>
        <translation>拡大(&amp;I)	Ctrl+ホイール</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>縮小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Reset Zoom	0</source>
        <translation>拡大を解除(&amp;R)	0</translation>
    </message>
    <message>
        <source>&amp;Copy Picture</source>
        <translation>画像をコピー(&amp;C)</translation>
    </message>
    <message>
        <source>Copy &amp;Values</source>
        <translation>値をコピー(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Save as PNG, SVG or CSV…</source>
        <translation>PNG、SVG、CSV で保存(&amp;S)…</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>%1の時点</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 画像</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 図</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV の表</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>グラフを保存</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>グラフ</translation>
    </message>
    <message>
        <source>Code drop: phase %1 begins. Drag it to move it.</source>
        <translation>コード投入：フェーズ %1 の開始。ドラッグで移動できます。</translation>
    </message>
    <message>
        <source>Logarithmic &amp;Horizontal Axis</source>
        <translation>横軸を対数にする(&amp;H)</translation>
    </message>
    <message>
        <source>Logarithmic V&amp;ertical Axis</source>
        <translation>縦軸を対数にする(&amp;E)</translation>
    </message>
</context>
<context>
    <name>plateau::ComparisonModel</name>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>fitting…</source>
        <translation>計算中…</translation>
    </message>
    <message>
        <source>not fitted</source>
        <translation>未計算</translation>
    </message>
    <message>
        <source>testing…</source>
        <translation>検定中…</translation>
    </message>
</context>
<context>
    <name>plateau::ComparisonView</name>
    <message>
        <source>Scenarios</source>
        <translation>シナリオ</translation>
    </message>
    <message>
        <source>To compare, duplicate this scenario from the Scenario menu, and change the copy.</source>
        <translation>比較するには、シナリオメニューでこのシナリオを複製し、複製を変更してください。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>plateau::ConnectDialog</name>
    <message>
        <source>Not signed in.</source>
        <translation>サインインしていません。</translation>
    </message>
    <message>
        <source>The token is accepted.</source>
        <translation>トークンは有効です。</translation>
    </message>
    <message>
        <source>Signed in as %1.</source>
        <translation>%1 としてサインインしました。</translation>
    </message>
    <message>
        <source>Connect to a Tracker</source>
        <translation>トラッカーに接続</translation>
    </message>
    <message>
        <source>Refresh “%1” from it, with its criteria and &amp;filters</source>
        <translation>基準とフィルターを保ったまま「%1」をこれで更新(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>テスト(&amp;T)</translation>
    </message>
    <message>
        <source>Co&amp;nnect</source>
        <translation>接続(&amp;N)</translation>
    </message>
    <message numerus="yes">
        <source>The tracker shows %Ln record(s).</source>
        <translation>
            <numerusform>トラッカーには %Ln 件のレコードがあります。</numerusform>
        </translation>
    </message>
    <message>
        <source>The issues can be read.</source>
        <translation>課題を読み取れます。</translation>
    </message>
</context>
<context>
    <name>plateau::ConnectForm</name>
    <message>
        <source>&amp;Keep the token in the system&apos;s keychain</source>
        <translation>トークンをシステムのキーチェーンに保存(&amp;K)</translation>
    </message>
    <message>
        <source>Allow plain &amp;http, which others on the network can read</source>
        <translation>他者に読まれうる平文の http を許可(&amp;H)</translation>
    </message>
    <message>
        <source>Paste your project&apos;s address from the browser</source>
        <translation>ブラウザーからプロジェクトのアドレスを貼り付け</translation>
    </message>
    <message>
        <source>Leave empty for the stored one, or for a public project</source>
        <translation>保存済みのものを使う場合や公開プロジェクトでは空欄</translation>
    </message>
    <message>
        <source>Only if your company signs its own certificates</source>
        <translation>社内で証明書に署名している場合のみ</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>アドレス(&amp;A)</translation>
    </message>
    <message>
        <source>T&amp;racker</source>
        <translation>トラッカー(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;E-mail</source>
        <translation>メール(&amp;E)</translation>
    </message>
    <message>
        <source>T&amp;oken</source>
        <translation>トークン(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Query</source>
        <translation>クエリ(&amp;Q)</translation>
    </message>
    <message>
        <source>CA f&amp;ile</source>
        <translation>CA ファイル(&amp;I)</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Choose a CA File</source>
        <translation>CA ファイルを選択</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt *.cer *.der);;All files (*)</source>
        <translation>証明書 (*.pem *.crt *.cer *.der);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>%1, by the address</source>
        <translation>%1（アドレスから判定）</translation>
    </message>
    <message>
        <source>By the address</source>
        <translation>アドレスから判定</translation>
    </message>
    <message>
        <source>Plateau reads Jira, GitHub, GitLab, Azure DevOps, Redmine and Bugzilla. It changes nothing there, and sends the token nowhere else.</source>
        <translation>Plateau は Jira、GitHub、GitLab、Azure DevOps、Redmine、Bugzilla を読み込みます。何も変更せず、トークンを他へ送ることもありません。</translation>
    </message>
    <message>
        <source>Optional, such as %1</source>
        <translation>省略可。例: %1</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>省略可</translation>
    </message>
    <message>
        <source>For Jira Cloud; or your user name, if an older Jira takes only a password</source>
        <translation>Jira Cloud 用。パスワードのみの古い Jira ではユーザー名</translation>
    </message>
</context>
<context>
    <name>plateau::CovariatePicker</name>
    <message>
        <source>Subsets of activities, best first</source>
        <translation>活動の組み合わせ（良い順）</translation>
    </message>
    <message>
        <source>&amp;Activities to use</source>
        <translation>使用する活動(&amp;A)</translation>
    </message>
    <message>
        <source>The subset that scores best</source>
        <translation>最も良い組み合わせ</translation>
    </message>
</context>
<context>
    <name>plateau::CriteriaPanel</name>
    <message>
        <source>Release criteria</source>
        <translation>リリース基準</translation>
    </message>
    <message>
        <source>&amp;Use These</source>
        <translation>この基準を使う(&amp;U)</translation>
    </message>
    <message>
        <source>Use the Example Criteria</source>
        <translation>例の基準を使用</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>追加…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>編集…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Double-click a criterion to change it.</source>
        <translation>基準をダブルクリックすると変更できます。</translation>
    </message>
    <message>
        <source>Click a count to list its bugs.</source>
        <translation>件数をクリックすると、そのバグを一覧します。</translation>
    </message>
    <message>
        <source>These are examples, and give no verdict. Use them as they are, or change one.</source>
        <translation>これらは例のため、判定はしません。そのまま使うか、変更してください。</translation>
    </message>
    <message>
        <source>Change a Criterion</source>
        <translation>基準の変更</translation>
    </message>
    <message>
        <source>Add a Criterion</source>
        <translation>基準の追加</translation>
    </message>
    <message>
        <source>Remove a Criterion</source>
        <translation>基準の削除</translation>
    </message>
    <message>
        <source>More</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>The day by which the bugs that are open today are as likely as not to be down to the limit.</source>
        <translation>本日未解決のバグが、五分五分の確率で上限まで減る日。</translation>
    </message>
    <message>
        <source>The day by which it is as likely as not to have held, with the bugs that are still to come.</source>
        <translation>今後のバグを含めて、五分五分の確率で満たされる日。</translation>
    </message>
    <message>
        <source>The chance that it has held on some day by the release date.</source>
        <translation>リリース日までのいずれかの日に満たされる確率。</translation>
    </message>
    <message>
        <source>Some criteria were changed for this release alone.</source>
        <translation>一部の基準は、このリリースに限って変更されています。</translation>
    </message>
    <message>
        <source>Sign Off</source>
        <translation>承認</translation>
    </message>
    <message>
        <source>Take Back a Sign-Off</source>
        <translation>承認の取り消し</translation>
    </message>
    <message>
        <source>Use the Product&apos;s Criteria</source>
        <translation>製品の基準を使用</translation>
    </message>
    <message>
        <source>Copy the Criteria to “%1”</source>
        <translation>基準を「%1」にコピー</translation>
    </message>
</context>
<context>
    <name>plateau::CriterionDialog</name>
    <message>
        <source>Release Criterion</source>
        <translation>リリース基準</translation>
    </message>
    <message>
        <source>At &amp;most</source>
        <translation>上限(&amp;M)</translation>
    </message>
    <message>
        <source>At &amp;least</source>
        <translation>下限(&amp;L)</translation>
    </message>
    <message>
        <source>In the last &amp;days</source>
        <translation>直近の日数(&amp;D)</translation>
    </message>
    <message>
        <source>Only by &amp;field</source>
        <translation>絞り込むフィールド(&amp;F)</translation>
    </message>
    <message>
        <source>With one &amp;of</source>
        <translation>いずれかの値(&amp;O)</translation>
    </message>
    <message>
        <source>It holds today, at %1.</source>
        <translation>本日は %1 で、満たしています。</translation>
    </message>
    <message>
        <source>It does not hold today, at %1.</source>
        <translation>本日は %1 で、満たしていません。</translation>
    </message>
    <message>
        <source>Also count bugs from &amp;earlier releases</source>
        <translation>以前のリリースのバグも数える(&amp;E)</translation>
    </message>
    <message>
        <source>For this &amp;release alone</source>
        <translation>このリリースのみ(&amp;R)</translation>
    </message>
    <message>
        <source>Such as: Security review</source>
        <translation>例: セキュリティレビュー</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>種類(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名前(&amp;N)</translation>
    </message>
    <message>
        <source>Tick values in as many fields as you like. With none ticked, all bugs count.</source>
        <translation>複数のフィールドで値を選べます。何も選ばなければ、すべてのバグを数えます。</translation>
    </message>
    <message>
        <source>Tick it in the list of criteria once it is signed. Each release needs its own signature.</source>
        <translation>承認されたら基準の一覧でチェックしてください。承認はリリースごとに必要です。</translation>
    </message>
</context>
<context>
    <name>plateau::DataPage</name>
    <message>
        <source>Saved with the project, and printed in the report.</source>
        <translation>プロジェクトと一緒に保存され、報告書に印刷されます。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>The table cannot be analysed yet</source>
        <translation>表からまだ系列が得られません</translation>
    </message>
    <message>
        <source>Row %1, “%2”: %3</source>
        <translation>%1 行目、「%2」: %3</translation>
    </message>
    <message numerus="yes">
        <source>%n more cell(s) are marked.</source>
        <translation>
            <numerusform>ほかに %n 個のセルに印があります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Go to the Cell</source>
        <translation>セルへ移動</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>データ</translation>
    </message>
    <message>
        <source>Meanings</source>
        <translation>値の意味</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>エラー</translation>
    </message>
</context>
<context>
    <name>plateau::DatasetColumnMenu</name>
    <message>
        <source>Col&amp;umns</source>
        <translation>列(&amp;U)</translation>
    </message>
    <message>
        <source>Add &amp;Effort</source>
        <translation>工数を追加(&amp;E)</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>工数</translation>
    </message>
    <message>
        <source>Add &amp;Fixes</source>
        <translation>修正数を追加(&amp;F)</translation>
    </message>
    <message>
        <source>Fixed</source>
        <comment>a column of fixed faults</comment>
        <translation>修正</translation>
    </message>
    <message>
        <source>Add &amp;Tests Planned, Run and Passed</source>
        <translation>予定・実施・合格のテスト数を追加(&amp;T)</translation>
    </message>
    <message>
        <source>Add an &amp;Activity</source>
        <translation>活動を追加(&amp;A)</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>活動</translation>
    </message>
    <message>
        <source>&amp;Rename This Column…</source>
        <translation>この列の名前を変更(&amp;R)…</translation>
    </message>
    <message>
        <source>Re&amp;move This Column</source>
        <translation>この列を削除(&amp;M)</translation>
    </message>
    <message>
        <source>Tests planned</source>
        <translation>予定したテスト</translation>
    </message>
    <message>
        <source>Tests run</source>
        <translation>実施したテスト</translation>
    </message>
    <message>
        <source>Tests passed</source>
        <translation>合格したテスト</translation>
    </message>
    <message numerus="yes">
        <source>Add %n Column(s)</source>
        <translation>
            <numerusform>%n 列の追加</numerusform>
        </translation>
    </message>
    <message>
        <source>Rename Column</source>
        <translation>列の名前の変更</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>The column was not renamed: it needs a name.</source>
        <translation>列の名前は変更されませんでした。名前が必要です。</translation>
    </message>
    <message>
        <source>The column was not renamed: another is called “%1”.</source>
        <translation>列の名前は変更されませんでした。「%1」という列がすでにあります。</translation>
    </message>
    <message>
        <source>The column was not renamed: columns of tests are known by words such as “planned”, “run” and “passed”, and “%1” would change which is which.</source>
        <translation>列の名前は変更されませんでした。テストの列は「予定」「実施」「合格」などの語で見分けられ、「%1」ではその対応が変わります。</translation>
    </message>
    <message>
        <source>Remove Column “%1”</source>
        <translation>列「%1」の削除</translation>
    </message>
</context>
<context>
    <name>plateau::DatasetEditor</name>
    <message>
        <source>Failure table</source>
        <translation>故障の表</translation>
    </message>
    <message>
        <source>&amp;Add Row</source>
        <translation>行を追加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Insert Row</source>
        <translation>行を挿入(&amp;I)</translation>
    </message>
    <message>
        <source>De&amp;lete Rows</source>
        <translation>行を削除(&amp;L)</translation>
    </message>
    <message>
        <source>Leave &amp;Out or Restore</source>
        <translation>除外または復帰(&amp;O)</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>除外</translation>
    </message>
    <message>
        <source>Keep the selected records without counting them, or count them again</source>
        <translation>選んだ記録を数えずに残すか、再び数えます</translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard holds no text.</source>
        <translation>貼り付けませんでした。クリップボードに文字列がありません。</translation>
    </message>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>貼り付けませんでした。%1</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Fill Cells</source>
        <translation>セルの一括入力</translation>
    </message>
    <message>
        <source>Cut Cells</source>
        <translation>セルの切り取り</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>セルの消去</translation>
    </message>
</context>
<context>
    <name>plateau::DatasetList</name>
    <message>
        <source>Data sets</source>
        <translation>データセット</translation>
    </message>
</context>
<context>
    <name>plateau::DatasetSearchBox</name>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Search the records</source>
        <translation>レコードを検索</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L2 件中 %L1 件</translation>
    </message>
</context>
<context>
    <name>plateau::DatasetTableModel</name>
    <message>
        <source>Edit “%1” in Row %2</source>
        <translation>%2 行目の「%1」の編集</translation>
    </message>
    <message>
        <source>Insert Row %1</source>
        <translation>%1 行目の挿入</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n Row(s)</source>
        <translation>
            <numerusform>%n 行の削除</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Leave Out %n Record(s)</source>
        <translation>
            <numerusform>記録 %n 件の除外</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Restore %n Record(s)</source>
        <translation>
            <numerusform>記録 %n 件の復帰</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was pasted: “%1” is worked out from the other columns.</source>
        <translation>貼り付けませんでした。「%1」はほかの列から計算されます。</translation>
    </message>
    <message numerus="yes">
        <source>Paste %n Row(s)</source>
        <translation>
            <numerusform>%n 行の貼り付け</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard holds %1 columns, and from here the table has %2. Add columns first, or copy the cells with their headers to open them as a table of their own.</source>
        <translation>貼り付けられませんでした。クリップボードには %1 列ありますが、表はここから %2 列です。先に列を追加するか、見出しごとコピーして別の表として開いてください。</translation>
    </message>
    <message>
        <source>Nothing was pasted: “%1” would be lost in row %2, because “%3” is worked out from the other columns. Copy fewer columns, or add a column first.</source>
        <translation>貼り付けられませんでした。「%3」はほかの列から計算されるため、%2 行目の「%1」が失われます。コピーする列を減らすか、先に列を追加してください。</translation>
    </message>
</context>
<context>
    <name>plateau::DateField</name>
    <message>
        <source>d MMM yyyy HH:mm:ss</source>
        <translation>yyyy/MM/dd HH:mm:ss</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>yyyy/MM/dd</translation>
    </message>
    <message>
        <source>Pick from a calendar (Alt+Down)</source>
        <translation>カレンダーから選ぶ (Alt+↓)</translation>
    </message>
    <message>
        <source>The date cannot be before %1.</source>
        <translation>%1 より前の日付は指定できません。</translation>
    </message>
    <message>
        <source>“%1” is not a date. Type one like %2.</source>
        <translation>「%1」は日付ではありません。%2 のように入力してください。</translation>
    </message>
</context>
<context>
    <name>plateau::DemonstrationPage</name>
    <message>
        <source>Does a frozen build meet its objective?</source>
        <translation>凍結したビルドは目標値を満たしているか</translation>
    </message>
    <message>
        <source>The first line that the failures cross decides.</source>
        <translation>最初に越えた線で判定が決まります。</translation>
    </message>
    <message>
        <source>Drag the vertical line to move the start.</source>
        <translation>縦線をドラッグすると開始時点が動きます。</translation>
    </message>
    <message>
        <source>Move the Start</source>
        <translation>開始時点の移動</translation>
    </message>
    <message>
        <source>Tick the objective, and type in your own, to get a decision. The chart shows an example.</source>
        <translation>判定を得るには、目標値にチェックを入れて値を入力してください。グラフは例です。</translation>
    </message>
    <message>
        <source>Enter the time tested without a failure, or the failures on the Data page.</source>
        <translation>無故障で試験した時間を入力するか、「データ」ページで故障を入力してください。</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>実証試験</translation>
    </message>
</context>
<context>
    <name>plateau::DependenceView</name>
    <message>
        <source>A long bar means that the date depends on that cost, so it is worth getting right.</source>
        <translation>棒が長いほど日程がその費用に左右されるので、正確に見積もる価値があります。</translation>
    </message>
</context>
<context>
    <name>plateau::Downloader</name>
    <message>
        <source>The tracker failed: trying again in %1 s</source>
        <translation>トラッカーでエラー: %1 秒後に再試行</translation>
    </message>
    <message>
        <source>Rate limit: waiting %1 min</source>
        <translation>レート制限: %1 分待機中</translation>
    </message>
    <message>
        <source>Rate limit: waiting %1 s</source>
        <translation>レート制限: %1 秒待機中</translation>
    </message>
    <message>
        <source>Asking the tracker</source>
        <translation>トラッカーに問い合わせ中</translation>
    </message>
    <message>
        <source>Downloading: %1 of %2 records</source>
        <translation>ダウンロード中: %1 / %2 件</translation>
    </message>
    <message>
        <source>Downloading: %1 records</source>
        <translation>ダウンロード中: %1 件</translation>
    </message>
</context>
<context>
    <name>plateau::DrawnReleaseDialog</name>
    <message>
        <source>&amp;Last day</source>
        <translation>最終日(&amp;L)</translation>
    </message>
    <message>
        <source>New Release</source>
        <translation>新しいリリース</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>最終日</translation>
    </message>
    <message>
        <source>The bugs created between these days count as the release&apos;s.</source>
        <translation>この期間に作成されたバグを、このリリースのものとして数えます。</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名前(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;First day</source>
        <translation>初日(&amp;F)</translation>
    </message>
    <message>
        <source>Give it a name.</source>
        <translation>名前を付けてください。</translation>
    </message>
    <message>
        <source>Another release has this name.</source>
        <translation>同じ名前のリリースがあります。</translation>
    </message>
    <message>
        <source>Another release begins on this day.</source>
        <translation>同じ日に始まるリリースがあります。</translation>
    </message>
    <message>
        <source>The last day lies before the first.</source>
        <translation>最終日が初日より前です。</translation>
    </message>
</context>
<context>
    <name>plateau::EarlierButton</name>
    <message>
        <source>Let the recommended forecast go by finished data sets, such as the test of the last release</source>
        <translation>前回リリースのテストなど、完了したデータセットを推奨予測の参考にします</translation>
    </message>
    <message>
        <source>Earlier Data</source>
        <translation>以前のデータ</translation>
    </message>
</context>
<context>
    <name>plateau::EffortView</name>
    <message>
        <source>Activities</source>
        <translation>活動</translation>
    </message>
    <message>
        <source>Change the Budget</source>
        <translation>予算の変更</translation>
    </message>
    <message>
        <source>Plan by This Effort</source>
        <translation>この工数で計画</translation>
    </message>
    <message>
        <source>There is no effort to split. %1</source>
        <translation>配分する工数がありません。%1</translation>
    </message>
    <message>
        <source>Plan the Release by This Split (%1)</source>
        <translation>この配分でリリースを計画（%1）</translation>
    </message>
    <message>
        <source>“%1” takes a number of at least 0; not “%2”.</source>
        <translation>「%1」には 0 以上の数値を入力します。「%2」は使えません。</translation>
    </message>
    <message>
        <source>Change an Activity</source>
        <translation>活動の変更</translation>
    </message>
    <message>
        <source>B&amp;udget for each period</source>
        <translation>各期間の予算(&amp;U)</translation>
    </message>
</context>
<context>
    <name>plateau::ErrorList</name>
    <message>
        <source>The different errors of the log</source>
        <translation>ログのエラーの種類</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>誤差</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>件数</translation>
    </message>
    <message>
        <source>First seen</source>
        <translation>初回</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>最終</translation>
    </message>
    <message>
        <source>Messages that differ only in their numbers are one error. Untick one to leave it out.</source>
        <translation>数値だけが異なるメッセージは同じエラーとして扱います。除外するにはチェックを外してください。</translation>
    </message>
    <message>
        <source>Error (the commonest %L1 of %L2)</source>
        <translation>エラー (%L2 件中、上位 %L1 件)</translation>
    </message>
    <message>
        <source>Change What Is Left Out</source>
        <translation>除外対象の変更</translation>
    </message>
</context>
<context>
    <name>plateau::ExampleNote</name>
    <message>
        <source>Parts of the example</source>
        <translation>例の各部</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>plateau::FailingTestsView</name>
    <message>
        <source>Failing tests</source>
        <translation>失敗しているテスト</translation>
    </message>
    <message>
        <source>Failing tests: the first %L1 of %L2</source>
        <translation>失敗しているテスト: %L2 件中、最初の %L1 件</translation>
    </message>
    <message>
        <source>Failing tests: %L1</source>
        <translation>失敗しているテスト: %L1 件</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>Last run</source>
        <translation>最終実行</translation>
    </message>
    <message>
        <source>%1 (the suite itself failed)</source>
        <translation>%1 (スイート自体が失敗)</translation>
    </message>
    <message>
        <source>%1 (its outcome is not known)</source>
        <translation>%1 (結果が不明)</translation>
    </message>
</context>
<context>
    <name>plateau::FieldForm</name>
    <message>
        <source>Change “%1”</source>
        <translation>「%1」の変更</translation>
    </message>
</context>
<context>
    <name>plateau::FileFlows</name>
    <message>
        <source>Open Separately</source>
        <translation>別に開く</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>Open “%1” by itself first, and then drop the other files on it.</source>
        <translation>先に「%1」だけを開いてから、ほかのファイルをドロップしてください。</translation>
    </message>
    <message>
        <source>Refresh from a Newer Export</source>
        <translation>新しいエクスポートで更新</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>プロジェクトを保存</translation>
    </message>
    <message>
        <source>project</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>Plateau project</source>
        <translation>Plateau プロジェクト</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>未保存の作業</translation>
    </message>
    <message>
        <source>Save this work as a project first?</source>
        <translation>先にこの作業をプロジェクトとして保存しますか。</translation>
    </message>
    <message>
        <source>Plateau stopped before your work of %1 was saved. Restore it?</source>
        <translation>%1 の作業が保存される前に Plateau が終了しました。復元しますか。</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>復元(&amp;R)</translation>
    </message>
    <message>
        <source>Ask &amp;Later</source>
        <translation>後で確認(&amp;L)</translation>
    </message>
    <message>
        <source>%1 series</source>
        <translation>%1 の系列</translation>
    </message>
    <message>
        <source>Export Series</source>
        <translation>系列を書き出す</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV の表</translation>
    </message>
    <message>
        <source>Import Options…</source>
        <translation>読み込みオプション…</translation>
    </message>
    <message>
        <source>Projects and failure data (%1);;All files (*)</source>
        <translation>プロジェクトと故障データ (%1);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Fewer Data</source>
        <translation>データの減少</translation>
    </message>
    <message>
        <source>&amp;Refresh Anyway</source>
        <translation>このまま更新(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Keep What I Have</source>
        <translation>今のデータを保持(&amp;K)</translation>
    </message>
    <message>
        <source>The File Has Changed</source>
        <translation>ファイルが変更されています</translation>
    </message>
    <message>
        <source>“%1” has changed since you opened or saved it, perhaps in another window or by a command.

Save your work under another name, or replace the file. If you replace it, the other version is kept as “%1.bak”.</source>
        <translation>「%1」は、開いた後または保存した後に、別のウィンドウやコマンドなどで変更されています。

作業を別の名前で保存するか、ファイルを置き換えてください。置き換えると、もう一方の版は「%1.bak」として残ります。</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>置き換える(&amp;R)</translation>
    </message>
</context>
<context>
    <name>plateau::FilterForm</name>
    <message>
        <source>Values to keep</source>
        <translation>残す値</translation>
    </message>
    <message>
        <source>Tick the values to keep. With none ticked, all are kept.</source>
        <translation>残す値にチェックを付けます。何も付けなければすべて残ります。</translation>
    </message>
    <message>
        <source>Clear All</source>
        <translation>すべて解除</translation>
    </message>
    <message>
        <source>Keep o&amp;nly</source>
        <translation>絞り込み(&amp;N)</translation>
    </message>
    <message>
        <source>Clear the Filters</source>
        <translation>フィルターの解除</translation>
    </message>
    <message>
        <source>Pull requests</source>
        <translation>プルリクエスト</translation>
    </message>
    <message>
        <source>Not marked as defects</source>
        <translation>欠陥の印なし</translation>
    </message>
    <message>
        <source>Enhancements</source>
        <translation>機能要望</translation>
    </message>
    <message>
        <source>Duplicate or rejected</source>
        <translation>重複または却下</translation>
    </message>
    <message>
        <source>Below the error level</source>
        <translation>エラー未満のレベル</translation>
    </message>
    <message>
        <source>Repeats of a message</source>
        <translation>メッセージの繰り返し</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>除外</translation>
    </message>
    <message>
        <source>Change What Is Left Out</source>
        <translation>除外対象の変更</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>（空）</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Filter by %1</source>
        <translation>%1 で絞り込み</translation>
    </message>
</context>
<context>
    <name>plateau::Forecaster</name>
    <message>
        <source>Forecasting</source>
        <translation>予測中</translation>
    </message>
    <message>
        <source>Backtest %1 of %2</source>
        <translation>過去検証 %1 / %2</translation>
    </message>
</context>
<context>
    <name>plateau::GroupsTable</name>
    <message>
        <source>Groups</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>History</source>
        <translation>推移</translation>
    </message>
    <message>
        <source>The forecast for %1, with its 90% range. The forecast for a small group leans on that of all bugs.</source>
        <translation>%1 の予測（90% 範囲）。小さなグループは全体の傾向で補います。</translation>
    </message>
    <message>
        <source>A bug with several values counts under each.</source>
        <translation>値が複数あるバグは、それぞれに数えます。</translation>
    </message>
    <message>
        <source>The trend of new bugs.</source>
        <translation>新規バグの傾向。</translation>
    </message>
    <message>
        <source>Open bugs (%1: %2)</source>
        <translation>未解決バグ（%1: %2）</translation>
    </message>
    <message>
        <source>Bugs found (%1: %2)</source>
        <translation>発見されたバグ（%1: %2）</translation>
    </message>
</context>
<context>
    <name>plateau::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 の読み込み</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>読み込む(&amp;I)</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>ファイルの内容</translation>
    </message>
    <message>
        <source>As it is read</source>
        <translation>読み取り結果</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>読み込み中…</translation>
    </message>
</context>
<context>
    <name>plateau::LimitField</name>
    <message>
        <source>Reset</source>
        <translation>戻す</translation>
    </message>
    <message>
        <source>Take it from the data again</source>
        <translation>再びデータから決めます</translation>
    </message>
</context>
<context>
    <name>plateau::MainWindow</name>
    <message>
        <source>&amp;Export PDF…</source>
        <translation>PDF を書き出す(&amp;X)…</translation>
    </message>
    <message>
        <source>Export Series as &amp;CSV…</source>
        <translation>系列を CSV で書き出す(&amp;C)…</translation>
    </message>
    <message>
        <source>Import O&amp;ptions…</source>
        <translation>読み込みオプション(&amp;P)…</translation>
    </message>
    <message>
        <source>DATA SETS</source>
        <translation>データセット</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>Plateau</source>
        <translation>Plateau</translation>
    </message>
    <message>
        <source>%1 – Plateau</source>
        <translation>%1 – Plateau</translation>
    </message>
    <message>
        <source>New table</source>
        <translation>新しい表</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New Project</source>
        <translation>新規プロジェクト(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったもの(&amp;R)</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>サンプルを開く(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>プロジェクトを保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>データ(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;New Table</source>
        <translation>新しい表(&amp;N)</translation>
    </message>
    <message>
        <source>Failures per &amp;Period</source>
        <translation>期間ごとの故障数(&amp;P)</translation>
    </message>
    <message>
        <source>Failure &amp;Times</source>
        <translation>故障時刻(&amp;T)</translation>
    </message>
    <message>
        <source>Re&amp;fresh from a Newer Export…</source>
        <translation>新しいエクスポートで更新(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Rename Data Set</source>
        <translation>データセット名を変更(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Close Data Set</source>
        <translation>データセットを閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>外観(&amp;A)</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>システムに合わせる(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>ライト(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>ダーク(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>言語(&amp;L)</translation>
    </message>
    <message>
        <source>The language changes when Plateau next starts.</source>
        <translation>言語は Plateau の次回起動時に変わります。</translation>
    </message>
    <message>
        <source>Restart Now</source>
        <translation>今すぐ再起動</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>用語集(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;About Plateau</source>
        <translation>Plateau について(&amp;A)</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Qt について(&amp;Q)</translation>
    </message>
    <message>
        <source>Re&amp;fresh from the Tracker</source>
        <translation>トラッカーから更新(&amp;F)</translation>
    </message>
    <message>
        <source>Connect to a &amp;Tracker…</source>
        <translation>トラッカーに接続(&amp;T)…</translation>
    </message>
    <message>
        <source>Refresh from a Newer &amp;Export…</source>
        <translation>新しいエクスポートで更新(&amp;E)…</translation>
    </message>
    <message>
        <source>Code Drop&amp;s…</source>
        <translation>コード投入(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Full Report…</source>
        <translation>詳細な報告書(&amp;F)…</translation>
    </message>
    <message>
        <source>All Products…</source>
        <translation>全製品…</translation>
    </message>
    <message>
        <source>M&amp;eeting PDF…</source>
        <translation>会議用 PDF(&amp;E)…</translation>
    </message>
    <message>
        <source>Choose the sections, see the pages, and print them or export a PDF, a web page or a workbook.</source>
        <translation>節を選び、ページを確認して、印刷するか PDF、ウェブページ、ブックとして書き出します。</translation>
    </message>
    <message>
        <source>Open a Paper&apos;s E&amp;xample</source>
        <translation>論文の例を開く(&amp;E)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Failures by &amp;Date</source>
        <translation>日付ごとの故障数(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>マニュアル(&amp;M)</translation>
    </message>
</context>
<context>
    <name>plateau::ManualDialog</name>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>戻る(&amp;B)</translation>
    </message>
    <message>
        <source>C&amp;ontents</source>
        <translation>目次(&amp;O)</translation>
    </message>
</context>
<context>
    <name>plateau::MeaningsForm</name>
    <message>
        <source>It Means</source>
        <translation>意味を指定</translation>
    </message>
    <message>
        <source>Meanings</source>
        <translation>値の意味</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>記録数</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>意味</translation>
    </message>
    <message>
        <source>By</source>
        <translation>承認者</translation>
    </message>
    <message>
        <source>More Severe</source>
        <translation>より重大</translation>
    </message>
    <message>
        <source>Less Severe</source>
        <translation>より軽微</translation>
    </message>
    <message>
        <source>closed if it has a resolved date</source>
        <translation>解決日があればクローズ済み</translation>
    </message>
    <message>
        <source>a bug if a label says so</source>
        <translation>ラベルが示す場合はバグ</translation>
    </message>
    <message>
        <source>severity %1 of %2</source>
        <translation>重大度 %1 / %2</translation>
    </message>
    <message>
        <source>not ranked</source>
        <translation>順位なし</translation>
    </message>
    <message>
        <source>Change a Meaning</source>
        <translation>意味の変更</translation>
    </message>
    <message>
        <source>Take Back My Answer</source>
        <translation>回答を取り消す</translation>
    </message>
    <message>
        <source>Take Back an Answer</source>
        <translation>回答の取り消し</translation>
    </message>
    <message>
        <source>Order the Severities</source>
        <translation>重大度の並べ替え</translation>
    </message>
</context>
<context>
    <name>plateau::ModelCaption</name>
    <message>
        <source>Fitting…</source>
        <translation>計算中…</translation>
    </message>
    <message>
        <source>Not fitted</source>
        <translation>未計算</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>残り %1</translation>
    </message>
    <message>
        <source>of %1 in all</source>
        <translation>総数 %1</translation>
    </message>
    <message>
        <source>No total</source>
        <translation>総数なし</translation>
    </message>
    <message>
        <source>No fit</source>
        <translation>当てはめ不可</translation>
    </message>
    <message>
        <source>range %1</source>
        <translation>範囲 %1</translation>
    </message>
    <message>
        <source>These data do not yet bound it.</source>
        <translation>データからはまだ定まりません。</translation>
    </message>
    <message>
        <source>m(0) = %1</source>
        <translation>m(0) = %1</translation>
    </message>
    <message>
        <source>Barely bounded</source>
        <translation>総数が不確か</translation>
    </message>
    <message>
        <source>in all %1 times those seen</source>
        <translation>総数は観測数の %1 倍</translation>
    </message>
    <message>
        <source>widened %1</source>
        <translation>拡大後 %1</translation>
    </message>
    <message>
        <source>not tested</source>
        <translation>未検定</translation>
    </message>
</context>
<context>
    <name>plateau::ModelFinder</name>
    <message>
        <source>Finding models that fit</source>
        <translation>適合するモデルを探しています</translation>
    </message>
    <message>
        <source>Find Models That Fit</source>
        <translation>適合するモデルを探す</translation>
    </message>
</context>
<context>
    <name>plateau::ModelPicker</name>
    <message>
        <source>Filter</source>
        <translation>絞り込み</translation>
    </message>
    <message>
        <source>Filter the models</source>
        <translation>モデルを絞り込む</translation>
    </message>
    <message>
        <source>MODELS</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Tick a model to fit it. Select one to read what it assumes.</source>
        <translation>チェックを付けると当てはめます。選ぶとその仮定を読めます。</translation>
    </message>
    <message>
        <source>Ticked in this family</source>
        <translation>この系統で選択中の数</translation>
    </message>
    <message>
        <source>Find Models That Fit</source>
        <translation>適合するモデルを探す</translation>
    </message>
    <message>
        <source>Tries every model that has a test of fit, and ticks the best that pass it.</source>
        <translation>適合度検定のあるすべてのモデルを試し、検定に通った上位のモデルにチェックを付けます。</translation>
    </message>
    <message>
        <source>Tick %1</source>
        <translation>%1 にチェックを付ける</translation>
    </message>
    <message>
        <source>Untick %1</source>
        <translation>%1 のチェックを外す</translation>
    </message>
</context>
<context>
    <name>plateau::ModelSheet</name>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>The shade shows where m(t) goes as this parameter alone moves across its interval.</source>
        <translation>網掛けは、このパラメータだけを区間内で動かしたときの m(t) の範囲です。</translation>
    </message>
    <message>
        <source>Failures m(t); drag the change</source>
        <translation>故障数 m(t)：変化点はドラッグ可</translation>
    </message>
    <message>
        <source>This model is not ticked.</source>
        <translation>このモデルにはチェックがありません。</translation>
    </message>
    <message>
        <source>Fit It</source>
        <translation>当てはめる</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>フェーズ</translation>
    </message>
    <message>
        <source>Tick %1</source>
        <translation>%1 にチェックを付ける</translation>
    </message>
</context>
<context>
    <name>plateau::ModelsPage</name>
    <message>
        <source>&amp;Side by side</source>
        <translation>並べる(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Overlay</source>
        <translation>重ねる(&amp;O)</translation>
    </message>
    <message>
        <source>O&amp;ne model</source>
        <translation>個別(&amp;N)</translation>
    </message>
    <message>
        <source>Maximum likelihood weighs each failure once, and is the usual choice. Least squares follows the running total, as many papers do.</source>
        <translation>最尤法は各故障を 1 回ずつ考慮し、通常はこちらを選びます。最小二乗法は多くの論文と同様に累積数に合わせます。</translation>
    </message>
    <message>
        <source>F&amp;it by</source>
        <translation>方法(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Charts</source>
        <translation>グラフ(&amp;C)</translation>
    </message>
    <message>
        <source>Tick a model on the left to see its charts.</source>
        <translation>左のモデルにチェックを付けるとグラフが表示されます。</translation>
    </message>
    <message>
        <source>The models are fitted as soon as the table is valid.</source>
        <translation>表が有効になるとモデルを当てはめます。</translation>
    </message>
    <message>
        <source>Fitting was cancelled, so some results are missing.</source>
        <translation>当てはめを中止したため、一部の結果がありません。</translation>
    </message>
    <message>
        <source>Fit the Rest</source>
        <translation>残りを当てはめる</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Code drops…</source>
        <translation>コード投入…</translation>
    </message>
    <message>
        <source>Mark where new code came in, or have that found.</source>
        <translation>新しいコードが入った時点を指定するか、自動で検出します。</translation>
    </message>
    <message>
        <source>Logarithmic Time Axes</source>
        <translation>時間軸を対数にする</translation>
    </message>
    <message>
        <source>Logarithmic Vertical Axes</source>
        <translation>縦軸をすべて対数にする</translation>
    </message>
    <message>
        <source>Find Models That Fit</source>
        <translation>適合するモデルを探す</translation>
    </message>
</context>
<context>
    <name>plateau::Notice</name>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>%1 に保存しました。</translation>
    </message>
    <message>
        <source>Open It</source>
        <translation>開く</translation>
    </message>
</context>
<context>
    <name>plateau::NumberField</name>
    <message>
        <source>%1</source>
        <comment>after a number of failures: per week</comment>
        <translation>件（%1）</translation>
    </message>
</context>
<context>
    <name>plateau::Opener</name>
    <message>
        <source>Pasted table</source>
        <translation>貼り付けた表</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 を読み込み中</translation>
    </message>
    <message>
        <source>“%1” was not opened. %2</source>
        <translation>「%1」を開けませんでした。%2</translation>
    </message>
    <message>
        <source>“%1” was refreshed from “%2”.</source>
        <translation>「%1」を「%2」で更新しました。</translation>
    </message>
    <message>
        <source>Refresh from %1</source>
        <translation>%1 で更新</translation>
    </message>
</context>
<context>
    <name>plateau::OverviewPage</name>
    <message>
        <source>The failure intensity that is low enough to release.</source>
        <translation>リリースしてよいとする故障強度。</translation>
    </message>
    <message>
        <source>&amp;Target: under</source>
        <translation>目標の上限(&amp;T)</translation>
    </message>
    <message>
        <source>Forecast &amp;by</source>
        <translation>予測モデル(&amp;B)</translation>
    </message>
    <message>
        <source>Drag the vertical line to move the release.</source>
        <translation>縦線をドラッグするとリリース時期が動きます。</translation>
    </message>
    <message>
        <source>The forecast was cancelled.</source>
        <translation>予測を中止しました。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>This model gives no forecast. %1</source>
        <translation>このモデルでは予測できません。%1</translation>
    </message>
    <message>
        <source>Use It</source>
        <translation>これを使う</translation>
    </message>
    <message>
        <source>Make this your own target</source>
        <translation>この値を自分の目標にします</translation>
    </message>
    <message>
        <source>Example &amp;target: under</source>
        <translation>目標の例・上限(&amp;T)</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概要</translation>
    </message>
</context>
<context>
    <name>plateau::PagePreview</name>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
</context>
<context>
    <name>plateau::ParameterForm</name>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>%1% interval</source>
        <translation>%1% 区間</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>意味</translation>
    </message>
    <message>
        <source>Type a value that you know, to hold the parameter at it</source>
        <translation>既知の値を入力すると、パラメータをその値に固定します</translation>
    </message>
    <message>
        <source>Hold %1</source>
        <translation>%1 を固定</translation>
    </message>
    <message>
        <source>%1 cannot be held at “%2”.</source>
        <translation>%1 を「%2」に固定することはできません。</translation>
    </message>
    <message>
        <source>Widened</source>
        <translation>拡大後</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>区間</translation>
    </message>
</context>
<context>
    <name>plateau::PhaseEditor</name>
    <message>
        <source>Mark a Code Drop</source>
        <translation>コード投入の指定</translation>
    </message>
    <message>
        <source>Move a Code Drop</source>
        <translation>コード投入の移動</translation>
    </message>
    <message>
        <source>Remove a Code Drop</source>
        <translation>コード投入の削除</translation>
    </message>
    <message>
        <source>Remove All Code Drops</source>
        <translation>すべてのコード投入の削除</translation>
    </message>
    <message>
        <source>No code drop stands out: one curve describes these data as well as several do.</source>
        <translation>目立つコード投入はありません。1 本の曲線でも複数の曲線と同程度にデータを説明できます。</translation>
    </message>
    <message>
        <source>Find the Code Drops</source>
        <translation>コード投入の検出</translation>
    </message>
    <message numerus="yes">
        <source>Marked %n code drop(s), where a fresh wave of failures begins.</source>
        <translation>
            <numerusform>故障の新しい波が始まる時点に、コード投入を %n 件指定しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove &amp;This Code Drop</source>
        <translation>このコード投入を削除(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Mark a Code Drop Here</source>
        <translation>ここにコード投入を指定(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Find the Code Drops</source>
        <translation>コード投入を検出(&amp;F)</translation>
    </message>
    <message>
        <source>Code &amp;Drops…</source>
        <translation>コード投入(&amp;D)…</translation>
    </message>
</context>
<context>
    <name>plateau::PhasesDialog</name>
    <message>
        <source>Code Drops</source>
        <translation>コード投入</translation>
    </message>
    <message>
        <source>New code after</source>
        <translation>新しいコードが入った時点</translation>
    </message>
    <message>
        <source>Code drops and milestones show on every chart over time, where you can also drag them. The model “Phases” starts a fresh curve at each.</source>
        <translation>コード投入やマイルストーンは時間軸のすべてのグラフに表示され、ドラッグもできます。モデル「フェーズ」はそれぞれの時点で新しい曲線を始めます。</translation>
    </message>
    <message>
        <source>A code drop must lie after the start of the data.</source>
        <translation>コード投入はデータの開始より後でなければなりません。</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>追加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Move Here</source>
        <translation>ここへ移動(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>削除(&amp;R)</translation>
    </message>
    <message>
        <source>Remove A&amp;ll</source>
        <translation>すべて削除(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Find Them</source>
        <translation>検出(&amp;F)</translation>
    </message>
    <message>
        <source>Phase %1: after %2</source>
        <translation>フェーズ %1：%2 の後</translation>
    </message>
</context>
<context>
    <name>plateau::Planner</name>
    <message>
        <source>Planning</source>
        <translation>計画中</translation>
    </message>
    <message>
        <source>Forecasting the backlog</source>
        <translation>未解決数を予測中</translation>
    </message>
</context>
<context>
    <name>plateau::ProductsDialog</name>
    <message>
        <source>All products</source>
        <translation>全製品</translation>
    </message>
    <message>
        <source>Judging each product…</source>
        <translation>各製品を判定しています…</translation>
    </message>
    <message>
        <source>All Products</source>
        <translation>全製品</translation>
    </message>
    <message>
        <source>Ready to go: %1 of %2</source>
        <translation>リリース可: %2 件中 %1 件</translation>
    </message>
</context>
<context>
    <name>plateau::Project</name>
    <message>
        <source>Open %1</source>
        <translation>%1 を開く</translation>
    </message>
    <message>
        <source>Close %1</source>
        <translation>%1 を閉じる</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 の名前の変更</translation>
    </message>
    <message>
        <source>Change the Data to Fit</source>
        <translation>当てはめ範囲の変更</translation>
    </message>
    <message>
        <source>Hold %1 of %2</source>
        <translation>%2 の %1 を固定</translation>
    </message>
    <message>
        <source>Free %1 of %2</source>
        <translation>%2 の %1 の固定を解除</translation>
    </message>
    <message>
        <source>Choose the Activities</source>
        <translation>活動の選択</translation>
    </message>
    <message>
        <source>Base case</source>
        <translation>基本ケース</translation>
    </message>
    <message>
        <source>Move the Release</source>
        <translation>リリース日の移動</translation>
    </message>
    <message>
        <source>Change the Mission</source>
        <translation>運用時間の変更</translation>
    </message>
    <message>
        <source>Change the Notes</source>
        <translation>メモの変更</translation>
    </message>
    <message>
        <source>Change the Title</source>
        <translation>表題の変更</translation>
    </message>
    <message>
        <source>Change the Model</source>
        <translation>モデルの変更</translation>
    </message>
    <message>
        <source>Set the Target</source>
        <translation>目標の設定</translation>
    </message>
    <message>
        <source>Delete Scenario</source>
        <translation>シナリオの削除</translation>
    </message>
    <message>
        <source>Show Another Scenario</source>
        <translation>別のシナリオの表示</translation>
    </message>
    <message>
        <source>Show All Releases</source>
        <translation>全リリースの表示</translation>
    </message>
    <message>
        <source>Show Release %1</source>
        <translation>リリース %1 の表示</translation>
    </message>
    <message>
        <source>Choose Earlier Data</source>
        <translation>以前のデータの選択</translation>
    </message>
    <message>
        <source>Copy the Criteria</source>
        <translation>基準のコピー</translation>
    </message>
    <message>
        <source>Answer a Question</source>
        <translation>質問への回答</translation>
    </message>
    <message>
        <source>Waive %1</source>
        <translation>%1 の免除</translation>
    </message>
    <message>
        <source>Withdraw the Waiver of %1</source>
        <translation>%1 の免除の取り消し</translation>
    </message>
</context>
<context>
    <name>plateau::ProjectStore</name>
    <message>
        <source>Saving %1</source>
        <translation>%1 を保存中</translation>
    </message>
    <message>
        <source>The project was not saved. %1</source>
        <translation>プロジェクトは保存されませんでした。%1</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 を開いています</translation>
    </message>
    <message>
        <source>“%1” was not opened. %2</source>
        <translation>「%1」を開けませんでした。%2</translation>
    </message>
</context>
<context>
    <name>plateau::QuestionBar</name>
    <message>
        <source>reliability at least</source>
        <translation>信頼度の下限</translation>
    </message>
    <message>
        <source>intensity at most</source>
        <translation>故障強度の上限</translation>
    </message>
    <message>
        <source>MTBF at least</source>
        <translation>MTBF の下限</translation>
    </message>
    <message>
        <source>faults left at most</source>
        <translation>残存欠陥数の上限</translation>
    </message>
    <message>
        <source>Target value</source>
        <translation>目標値</translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation>先の期間</translation>
    </message>
    <message>
        <source>More failures</source>
        <translation>追加の故障数</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
</context>
<context>
    <name>plateau::RawTable</name>
    <message>
        <source>Rows of the file</source>
        <translation>ファイルの行</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>役割</translation>
    </message>
    <message>
        <source>No role</source>
        <translation>役割なし</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Gap or length</source>
        <translation>間隔または長さ</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Period start</source>
        <translation>期間の始まり</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>故障数</translation>
    </message>
    <message>
        <source>Running total</source>
        <translation>累積数</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>工数</translation>
    </message>
    <message>
        <source>Effort so far</source>
        <translation>累積工数</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Fixed so far</source>
        <translation>累積修正数</translation>
    </message>
    <message>
        <source>Date fixed</source>
        <translation>修正日</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>種別</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>解決状況</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>重大度</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>ログレベル</translation>
    </message>
    <message>
        <source>Title or message</source>
        <translation>題名またはメッセージ</translation>
    </message>
    <message>
        <source>Pull request</source>
        <translation>プルリクエスト</translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>列 %1 の役割</translation>
    </message>
    <message>
        <source>%1 (found)</source>
        <translation>%1（検出）</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>Status category</source>
        <translation>ステータスのカテゴリ</translation>
    </message>
    <message>
        <source>Found in version</source>
        <translation>発見バージョン</translation>
    </message>
    <message>
        <source>Fix version</source>
        <translation>修正バージョン</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>コンポーネント</translation>
    </message>
    <message>
        <source>Assignee</source>
        <translation>担当者</translation>
    </message>
</context>
<context>
    <name>plateau::ReadinessOverview</name>
    <message>
        <source>The day for which chances are given. You can also drag the line in a chart.</source>
        <translation>確率を求める日。グラフの線をドラッグしても変更できます。</translation>
    </message>
    <message>
        <source>The chance that you need in order to commit to a date.</source>
        <translation>日程を確約するために必要な確率。</translation>
    </message>
    <message>
        <source>Change the Confidence</source>
        <translation>確信度の変更</translation>
    </message>
    <message>
        <source>Re&amp;lease on</source>
        <translation>リリース日(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Confidence</source>
        <translation>確信度(&amp;C)</translation>
    </message>
    <message>
        <source>Forecast &amp;by</source>
        <translation>予測モデル(&amp;B)</translation>
    </message>
    <message>
        <source>Forecasting…</source>
        <translation>予測中…</translation>
    </message>
    <message>
        <source>The forecast was cancelled.</source>
        <translation>予測を中止しました。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>This model gives no forecast. %1</source>
        <translation>このモデルでは予測できません。%1</translation>
    </message>
</context>
<context>
    <name>plateau::ReadingLine</name>
    <message>
        <source>Change</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Refresh (F5)</source>
        <translation>更新 (F5)</translation>
    </message>
</context>
<context>
    <name>plateau::Recovery</name>
    <message>
        <source>Unsaved work would not survive a crash. %1</source>
        <translation>異常終了すると未保存の作業は失われます。%1</translation>
    </message>
</context>
<context>
    <name>plateau::ReleaseAgeDialog</name>
    <message>
        <source>Releases by Age</source>
        <translation>経過期間によるリリース比較</translation>
    </message>
    <message>
        <source>Releases</source>
        <translation>リリース</translation>
    </message>
    <message>
        <source>A release&apos;s age counts from when the first twentieth of its bugs were in.</source>
        <translation>リリースの経過期間は、バグの最初の 20 分の 1 が報告された時点から数えます。</translation>
    </message>
</context>
<context>
    <name>plateau::ReleaseList</name>
    <message>
        <source>Releases</source>
        <translation>リリース</translation>
    </message>
    <message>
        <source>RELEASES</source>
        <translation>リリース</translation>
    </message>
    <message>
        <source>Compare by Age…</source>
        <translation>経過期間で比較…</translation>
    </message>
    <message>
        <source>New Release…</source>
        <translation>新しいリリース…</translation>
    </message>
    <message>
        <source>Remove Release</source>
        <translation>リリースを削除</translation>
    </message>
    <message>
        <source>This export names no versions. Draw a release as a range of dates.</source>
        <translation>このエクスポートにはバージョンがありません。日付の範囲でリリースを定めてください。</translation>
    </message>
    <message>
        <source>Bugs</source>
        <translation>バグ</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>not yet closed</comment>
        <translation>未解決</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Add a Release</source>
        <translation>リリースの追加</translation>
    </message>
</context>
<context>
    <name>plateau::ReleasePage</name>
    <message>
        <source>Reco&amp;mmended</source>
        <translation>推奨へ(&amp;M)</translation>
    </message>
    <message>
        <source>Scenario on show</source>
        <translation>表示中のシナリオ</translation>
    </message>
    <message>
        <source>&amp;Scenario</source>
        <translation>シナリオ(&amp;S)</translation>
    </message>
    <message>
        <source>Forecast &amp;by</source>
        <translation>予測モデル(&amp;B)</translation>
    </message>
    <message>
        <source>When to release</source>
        <translation>リリース時期</translation>
    </message>
    <message>
        <source>How sure is that?</source>
        <translation>確からしさ</translation>
    </message>
    <message>
        <source>A new tool</source>
        <translation>新しいツール</translation>
    </message>
    <message>
        <source>Split the effort</source>
        <translation>工数の配分</translation>
    </message>
    <message>
        <source>Compare scenarios</source>
        <translation>シナリオの比較</translation>
    </message>
    <message>
        <source>Move the line to the recommended release</source>
        <translation>縦線を推奨リリースに動かします</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>複製(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>名前を変更(&amp;R)…</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>削除(&amp;L)</translation>
    </message>
    <message>
        <source>Open a Scenario</source>
        <translation>シナリオを開く</translation>
    </message>
    <message>
        <source>&amp;Open a File…</source>
        <translation>ファイルを開く(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Save as a File…</source>
        <translation>ファイルに保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Rename Scenario</source>
        <translation>シナリオ名の変更</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Duplicate Scenario</source>
        <translation>シナリオの複製</translation>
    </message>
    <message>
        <source>Give a Lifetime</source>
        <translation>製品寿命の指定</translation>
    </message>
    <message>
        <source>Planning was cancelled.</source>
        <translation>計画を中止しました。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>Until when do failures in the field matter?</source>
        <translation>出荷後の故障はいつまで問題になりますか。</translation>
    </message>
    <message>
        <source>Until %1</source>
        <translation>%1まで</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>リリース</translation>
    </message>
    <message>
        <source>Take the Scenario&apos;s Answers</source>
        <translation>シナリオの回答の取り込み</translation>
    </message>
    <message>
        <source>Take the Scenario&apos;s Waivers</source>
        <translation>シナリオの免除の取り込み</translation>
    </message>
</context>
<context>
    <name>plateau::ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>報告書</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>レター</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>表題(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Author</source>
        <translation>作成者(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Logo</source>
        <translation>ロゴ(&amp;L)</translation>
    </message>
    <message>
        <source>Pape&amp;r</source>
        <translation>用紙(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>メモ(&amp;N)</translation>
    </message>
    <message>
        <source>After the first page</source>
        <translation>1 ページ目の後に</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>ロゴ</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>印刷(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Export PDF…</source>
        <translation>PDF を書き出す(&amp;X)…</translation>
    </message>
    <message>
        <source>Export &amp;Workbook…</source>
        <translation>ブックを書き出す(&amp;W)…</translation>
    </message>
    <message>
        <source>Export &amp;HTML…</source>
        <translation>HTML を書き出す(&amp;H)…</translation>
    </message>
    <message>
        <source>Only the two pages for the &amp;meeting</source>
        <translation>会議用の 2 ページのみ(&amp;M)</translation>
    </message>
</context>
<context>
    <name>plateau::ReportExport</name>
    <message>
        <source>Working out the report</source>
        <translation>報告書を計算中</translation>
    </message>
    <message>
        <source>Drawing the report</source>
        <translation>報告書を描画中</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>報告書を書き出し中</translation>
    </message>
    <message>
        <source>Printing the report</source>
        <translation>報告書を印刷中</translation>
    </message>
    <message>
        <source>The printer did not take the report.</source>
        <translation>プリンターが報告書を受け付けませんでした。</translation>
    </message>
</context>
<context>
    <name>plateau::ReportFlows</name>
    <message>
        <source>Export PDF</source>
        <translation>PDF を書き出す</translation>
    </message>
    <message>
        <source>team</source>
        <translation>チーム</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF 文書</translation>
    </message>
    <message>
        <source>The project holds nothing to report on.</source>
        <translation>プロジェクトに報告する内容がありません。</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>ウェブページ</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>ブック</translation>
    </message>
    <message>
        <source>Export the Report</source>
        <translation>報告書を書き出す</translation>
    </message>
</context>
<context>
    <name>plateau::ResultsPane</name>
    <message>
        <source>Comparison</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>All measures</source>
        <translation>すべての指標</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>質問</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV を書き出す…</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>表を書き出す</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV の表</translation>
    </message>
    <message>
        <source>Confidence bounds</source>
        <translation>信頼限界</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>信頼水準</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>桁数</translation>
    </message>
    <message>
        <source>The confidence level of every band, bound and interval on this page and in the report&apos;s model sections.</source>
        <translation>このページとレポートのモデルの節にある、すべての帯、限界、区間の信頼水準。</translation>
    </message>
    <message>
        <source>Copy for a &amp;Spreadsheet</source>
        <translation>表計算ソフト用にコピー(&amp;S)</translation>
    </message>
    <message>
        <source>Copy as &amp;Markdown</source>
        <translation>Markdown としてコピー(&amp;M)</translation>
    </message>
    <message>
        <source>Copy as &amp;LaTeX</source>
        <translation>LaTeX としてコピー(&amp;L)</translation>
    </message>
</context>
<context>
    <name>plateau::SettingForm</name>
    <message>
        <source>Low</source>
        <translation>低</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>中</translation>
    </message>
    <message>
        <source>High</source>
        <translation>高</translation>
    </message>
    <message>
        <source>Rather low</source>
        <translation>やや低</translation>
    </message>
    <message>
        <source>Rather high</source>
        <translation>やや高</translation>
    </message>
</context>
<context>
    <name>plateau::SettingsForm</name>
    <message>
        <source>automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>カンマ</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>セミコロン</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>タブ</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>縦棒</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>空白</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>point: 1,234.5</source>
        <translation>ピリオド: 1,234.5</translation>
    </message>
    <message>
        <source>comma: 1.234,5</source>
        <translation>カンマ: 1.234,5</translation>
    </message>
    <message>
        <source>day first: 31/12</source>
        <translation>日が先: 31/12</translation>
    </message>
    <message>
        <source>month first: 12/31</source>
        <translation>月が先: 12/31</translation>
    </message>
    <message>
        <source>year first: 26/12/31</source>
        <translation>年が先: 26/12/31</translation>
    </message>
    <message>
        <source>S&amp;wap day and month in date cells</source>
        <translation>日付セルの日と月を入れ替える(&amp;W)</translation>
    </message>
    <message>
        <source>0 if the table has no header</source>
        <translation>表に見出しがなければ 0</translation>
    </message>
    <message>
        <source>for a log of its own layout: %1</source>
        <translation>独自形式のログ用: %1</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>シート(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>文字コード(&amp;E)</translation>
    </message>
    <message>
        <source>Se&amp;parator</source>
        <translation>区切り文字(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Header row</source>
        <translation>見出し行(&amp;H)</translation>
    </message>
    <message>
        <source>Decimal &amp;mark</source>
        <translation>小数点(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Date order</source>
        <translation>日付の順序(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Log pattern</source>
        <translation>ログパターン(&amp;L)</translation>
    </message>
    <message>
        <source>automatic (%1)</source>
        <translation>自動（%1）</translation>
    </message>
    <message>
        <source>Se&amp;ries</source>
        <translation>系列(&amp;R)</translation>
    </message>
</context>
<context>
    <name>plateau::ShippingButton</name>
    <message>
        <source>Mark as Not Shipped</source>
        <translation>未出荷にする</translation>
    </message>
    <message>
        <source>Mark as Shipped…</source>
        <translation>出荷済みにする…</translation>
    </message>
    <message>
        <source>Mark as Shipped</source>
        <translation>出荷済みにする</translation>
    </message>
    <message>
        <source>&amp;Shipped on</source>
        <translation>出荷日(&amp;S)</translation>
    </message>
</context>
<context>
    <name>plateau::StartPage</name>
    <message>
        <source>Choose a File…</source>
        <translation>ファイルを選ぶ…</translation>
    </message>
    <message>
        <source>Drop your failure log here</source>
        <translation>故障の記録をここにドロップ</translation>
    </message>
    <message>
        <source>A tracker export, a spreadsheet, a server log or a table of counts. Pasting works too.</source>
        <translation>課題管理のエクスポート、表計算、サーバーログ、件数の表。貼り付けもできます。</translation>
    </message>
    <message>
        <source>Plan a Team Without Data</source>
        <translation>データなしでチームを計画</translation>
    </message>
    <message>
        <source>Or try a sample</source>
        <translation>またはサンプルを試す</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近のプロジェクト</translation>
    </message>
    <message>
        <source>Connect to a Tracker…</source>
        <translation>トラッカーに接続…</translation>
    </message>
    <message>
        <source>Demonstrate an Objective</source>
        <translation>目標を実証する</translation>
    </message>
    <message>
        <source>Type a Table</source>
        <translation>表を入力</translation>
    </message>
    <message>
        <source>Or see a paper&apos;s example</source>
        <translation>または論文の例を見る</translation>
    </message>
    <message>
        <source>See whether to release, which bugs block, and how many faults remain.</source>
        <translation>リリースできるか、どのバグが妨げているか、欠陥がいくつ残っているかが分かります。</translation>
    </message>
</context>
<context>
    <name>plateau::TaskProgressBar</name>
    <message>
        <source>Cancel</source>
        <translation>中止</translation>
    </message>
</context>
<context>
    <name>plateau::TeamComparisonView</name>
    <message>
        <source>A count for each type, with commas between the teams</source>
        <translation>種別ごとの人数。チームはカンマで区切ります</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>チーム</translation>
    </message>
</context>
<context>
    <name>plateau::TeamPage</name>
    <message>
        <source>&amp;Keep This Plan</source>
        <translation>この計画にする(&amp;K)</translation>
    </message>
    <message>
        <source>Open a Scenario</source>
        <translation>シナリオを開く</translation>
    </message>
    <message>
        <source>&amp;Open a File…</source>
        <translation>ファイルを開く(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Save as a File…</source>
        <translation>ファイルに保存(&amp;S)…</translation>
    </message>
    <message>
        <source>team</source>
        <translation>チーム</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>削除(&amp;L)</translation>
    </message>
    <message>
        <source>Delete the Team Scenario</source>
        <translation>チームのシナリオの削除</translation>
    </message>
    <message>
        <source>&amp;Scenario</source>
        <translation>シナリオ(&amp;S)</translation>
    </message>
    <message>
        <source>The stronger the colour, the cheaper. Click a cell, or use the arrow keys, to see that plan.</source>
        <translation>色が濃いほど安価です。セルをクリックするか矢印キーで、その計画を表示します。</translation>
    </message>
    <message>
        <source>Axes of the cost map</source>
        <translation>マップの軸</translation>
    </message>
    <message>
        <source>Replaces the ranges by this team and this release</source>
        <translation>範囲を、このチームとこのリリース時期で置き換えます</translation>
    </message>
    <message>
        <source>Fill the Team from the Data</source>
        <translation>データからチームを入力</translation>
    </message>
    <message>
        <source>Keep This Plan</source>
        <translation>この計画にする</translation>
    </message>
    <message>
        <source>The simulation was cancelled.</source>
        <translation>シミュレーションを中止しました。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1と%2</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>チーム</translation>
    </message>
    <message>
        <source>In money</source>
        <translation>金額で表示</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>この計画</translation>
    </message>
    <message>
        <source>Compare teams</source>
        <translation>チームの比較</translation>
    </message>
    <message>
        <source>Fill fro&amp;m the Data</source>
        <translation>データから入力(&amp;M)</translation>
    </message>
    <message>
        <source>Takes the hidden faults, the open bugs and the release date from the data set again, and scales the rates so that the team in the middle of the ranges works as the forecast expects.</source>
        <translation>潜在欠陥数、未解決バグ、リリース日をデータセットから取り直し、範囲の中央のチームが予測どおりに作業するように率を調整します。</translation>
    </message>
    <message>
        <source>This data set has no team of its own, but the project holds one without a data set.</source>
        <translation>このデータセットには独自のチームがありませんが、プロジェクトにはデータセットに属さないチームがあります。</translation>
    </message>
    <message>
        <source>Use It Here</source>
        <translation>ここで使う</translation>
    </message>
    <message>
        <source>Use the Project&apos;s Team</source>
        <translation>プロジェクトのチームを使用</translation>
    </message>
    <message>
        <source>The forecast does not tell how many faults are hidden, so these figures do not come from the data. Forecast by a model that gives a total, or type in your own estimate.</source>
        <translation>予測から潜在欠陥数が分からないため、これらの数値はデータに基づいていません。総数のあるモデルで予測するか、独自の推定値を入力してください。</translation>
    </message>
    <message>
        <source>This team is only an example. Type in your own.</source>
        <translation>このチームは例にすぎません。実際の値を入力してください。</translation>
    </message>
    <message>
        <source>The work comes from the data, and a team in the middle of the ranges has their pace. The people, wages and costs are still examples: type in your own.</source>
        <translation>作業量はデータに基づき、範囲の中央のチームがデータと同じペースになります。人数、人件費、コストはまだ例です。実際の値を入力してください。</translation>
    </message>
    <message>
        <source>The release does not lie ahead, so the team works as far as the Overview forecasts: until %1.</source>
        <translation>リリースが将来の時点ではないため、チームは概要の予測の終わり（%1）まで作業します。</translation>
    </message>
</context>
<context>
    <name>plateau::TeamPlanner</name>
    <message>
        <source>Searching teams</source>
        <translation>チームを探索中</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>シミュレーション中</translation>
    </message>
    <message>
        <source>tester</source>
        <translation>テスト担当</translation>
    </message>
    <message>
        <source>developer</source>
        <translation>開発担当</translation>
    </message>
</context>
<context>
    <name>plateau::TimeForm</name>
    <message>
        <source>failures in each period</source>
        <translation>各期間の故障数</translation>
    </message>
    <message>
        <source>the running total</source>
        <translation>累積数</translation>
    </message>
    <message>
        <source>Testing without a failure is evidence too. If it went on after the last failure, enter when it stopped.</source>
        <translation>故障のないテストも証拠になります。最後の故障の後もテストが続いたなら、終了時点を入力してください。</translation>
    </message>
    <message>
        <source>such as 2026-05-01, 2026-12-24..2026-12-31</source>
        <translation>例: 2026-05-01, 2026-12-24..2026-12-31</translation>
    </message>
    <message>
        <source>Time is &amp;measured in</source>
        <translation>時間の単位(&amp;M)</translation>
    </message>
    <message>
        <source>The &amp;time column holds</source>
        <translation>時間の列の内容(&amp;T)</translation>
    </message>
    <message>
        <source>The failure co&amp;lumn holds</source>
        <translation>故障の列の内容(&amp;L)</translation>
    </message>
    <message>
        <source>Cloc&amp;k</source>
        <translation>時間軸(&amp;K)</translation>
    </message>
    <message>
        <source>O&amp;bserved from</source>
        <translation>観測の開始(&amp;B)</translation>
    </message>
    <message>
        <source>Observed &amp;until</source>
        <translation>観測の終了(&amp;U)</translation>
    </message>
    <message>
        <source>Working days</source>
        <translation>稼働日</translation>
    </message>
    <message>
        <source>Holida&amp;ys</source>
        <translation>休日(&amp;Y)</translation>
    </message>
    <message>
        <source>Change the Working Days</source>
        <translation>稼働日の変更</translation>
    </message>
    <message>
        <source>Change the Unit</source>
        <translation>単位の変更</translation>
    </message>
    <message>
        <source>Change the Time Column</source>
        <translation>時間の列の変更</translation>
    </message>
    <message>
        <source>Change the Failure Column</source>
        <translation>故障の列の変更</translation>
    </message>
    <message>
        <source>Change the Period</source>
        <translation>期間の変更</translation>
    </message>
    <message>
        <source>Change the Clock</source>
        <translation>時間軸の変更</translation>
    </message>
    <message>
        <source>Change the Start of Observation</source>
        <translation>観測の開始の変更</translation>
    </message>
    <message>
        <source>Change the End of Observation</source>
        <translation>観測の終了の変更</translation>
    </message>
    <message>
        <source>the time of each failure</source>
        <translation>各故障の時刻</translation>
    </message>
    <message>
        <source>the time between failures</source>
        <translation>故障間隔</translation>
    </message>
    <message>
        <source>the end of each period</source>
        <translation>各期間の終わり</translation>
    </message>
    <message>
        <source>the start of each period</source>
        <translation>各期間の始まり</translation>
    </message>
    <message>
        <source>the length of each period</source>
        <translation>各期間の長さ</translation>
    </message>
    <message>
        <source>the calendar</source>
        <translation>カレンダー</translation>
    </message>
    <message>
        <source>the time column</source>
        <translation>時間の列</translation>
    </message>
    <message>
        <source>effort: %1</source>
        <translation>工数: %1</translation>
    </message>
    <message>
        <source>Change the Holidays</source>
        <translation>休日の変更</translation>
    </message>
    <message>
        <source>&amp;Count</source>
        <translation>対象(&amp;C)</translation>
    </message>
    <message>
        <source>Start date</source>
        <translation>開始日</translation>
    </message>
    <message>
        <source>Give the table a start date</source>
        <translation>表に開始日を設定</translation>
    </message>
    <message>
        <source>The day on which day 1, week 1 or month 1 begins. With a start date, the forecasts are dates.</source>
        <translation>第 1 日、第 1 週、または第 1 月が始まる日です。開始日があると、予測は日付で示されます。</translation>
    </message>
    <message>
        <source>Change the Start Date</source>
        <translation>開始日の変更</translation>
    </message>
</context>
<context>
    <name>plateau::TimingView</name>
    <message>
        <source>Drag the vertical line to move the release.</source>
        <translation>縦線をドラッグするとリリース時期が動きます。</translation>
    </message>
</context>
<context>
    <name>plateau::ToolView</name>
    <message>
        <source>Outcome by gain</source>
        <translation>増分別の結果</translation>
    </message>
    <message>
        <source>Use the Measured Gain</source>
        <translation>測定した増分を使用</translation>
    </message>
    <message>
        <source>By %1, the change in your data (%2) has found %3 more faults.</source>
        <translation>%1 によれば、データ内の変化（%2）で欠陥が %3 多く見つかっています。</translation>
    </message>
    <message>
        <source>Use This Gain</source>
        <translation>この増分を使う</translation>
    </message>
</context>
<context>
    <name>plateau::TrackerFlows</name>
    <message>
        <source>No token is stored for this address. Enter it to refresh.</source>
        <translation>このアドレスのトークンは保存されていません。更新するには入力してください。</translation>
    </message>
    <message>
        <source>No keychain took the token, so Plateau will ask for it at each refresh.</source>
        <translation>トークンを保存できるキーチェーンがないため、更新のたびに入力を求めます。</translation>
    </message>
    <message>
        <source>“%1” was not refreshed, and is as it was. %2</source>
        <translation>「%1」は更新されず、元のままです。%2</translation>
    </message>
    <message>
        <source>Connection…</source>
        <translation>接続設定…</translation>
    </message>
</context>
<context>
    <name>plateau::WaiverDialog</name>
    <message>
        <source>&amp;Until</source>
        <translation>期限(&amp;U)</translation>
    </message>
    <message>
        <source>Waive a Bug</source>
        <translation>バグの免除</translation>
    </message>
    <message>
        <source>A waiver needs a reason. The report prints it.</source>
        <translation>免除には理由が必要です。理由は報告書に載ります。</translation>
    </message>
    <message>
        <source>The last day of the waiver</source>
        <translation>免除の最終日</translation>
    </message>
    <message>
        <source>Waive</source>
        <translation>免除</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>理由(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;By</source>
        <translation>承認者(&amp;B)</translation>
    </message>
</context>
<context>
    <name>plateau::WhatIfBar</name>
    <message>
        <source>When testing stops, counted from its start. You can also drag the line in any chart.</source>
        <translation>テスト開始から数えた、テストを終える時点。どのグラフでも縦線をドラッグできます。</translation>
    </message>
    <message>
        <source>Release time</source>
        <translation>リリース時期</translation>
    </message>
    <message>
        <source>The stretch of use that should pass without a failure. Reliability is the chance that it does.</source>
        <translation>故障なく過ぎてほしい使用期間。信頼度はそうなる確率です。</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Release at the end of the data</source>
        <translation>データの終わりでリリース</translation>
    </message>
    <message>
        <source>What if we &amp;release on</source>
        <translation>仮のリリース日(&amp;R)</translation>
    </message>
    <message>
        <source>What if we &amp;release at</source>
        <translation>仮のリリース時点(&amp;R)</translation>
    </message>
    <message>
        <source>at the end of the data</source>
        <translation>データの終わり</translation>
    </message>
    <message>
        <source>%1 more testing</source>
        <translation>テストを %1延長</translation>
    </message>
    <message>
        <source>%1 less testing</source>
        <translation>テストを %1短縮</translation>
    </message>
    <message>
        <source>Reliabilit&amp;y over</source>
        <translation>信頼度の対象期間(&amp;Y)</translation>
    </message>
</context>
<context>
    <name>plateau::WindowButton</name>
    <message>
        <source>&amp;All Data</source>
        <translation>すべてのデータ(&amp;A)</translation>
    </message>
    <message>
        <source>From Where &amp;Growth Begins</source>
        <translation>成長の始まりから(&amp;G)</translation>
    </message>
    <message>
        <source>After</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>The part of the data that the models are fitted to. Earlier failures still count in the totals.</source>
        <translation>モデルを当てはめるデータの範囲。それ以前の故障も総数には含みます。</translation>
    </message>
    <message>
        <source>All data</source>
        <translation>すべてのデータ</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1〜%2</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>%1以降</translation>
    </message>
</context>
</TS>
