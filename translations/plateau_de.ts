<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>BacklogCharts</name>
    <message>
        <source>Bugs found and closed</source>
        <translation>Gefundene und geschlossene Bugs</translation>
    </message>
    <message>
        <source>Bugs found, and the forecast with its 90% range</source>
        <translation>Gefundene Bugs und die Prognose mit ihrem 90-%-Bereich</translation>
    </message>
    <message>
        <source>found</source>
        <translation>gefunden</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>geschlossen</translation>
    </message>
    <message>
        <source>Open bugs, and the forecast with its 90% range</source>
        <translation>Offene Bugs und die Prognose mit ihrem 90-%-Bereich</translation>
    </message>
    <message>
        <source>open bugs</source>
        <translation>offene Bugs</translation>
    </message>
    <message>
        <source>without the what-if</source>
        <translation>ohne die Annahme</translation>
    </message>
    <message>
        <source>under 1 week</source>
        <translation>unter 1 Woche</translation>
    </message>
    <message>
        <source>1 to 4 weeks</source>
        <translation>1 bis 4 Wochen</translation>
    </message>
    <message>
        <source>1 to 3 months</source>
        <translation>1 bis 3 Monate</translation>
    </message>
    <message>
        <source>3 to 12 months</source>
        <translation>3 bis 12 Monate</translation>
    </message>
    <message>
        <source>1 to 3 years</source>
        <translation>1 bis 3 Jahre</translation>
    </message>
    <message>
        <source>over 3 years</source>
        <translation>über 3 Jahre</translation>
    </message>
    <message>
        <source>Open bugs by age</source>
        <translation>Offene Bugs nach Alter</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>bugs</source>
        <translation>Bugs</translation>
    </message>
    <message>
        <source>Open bugs by %1</source>
        <translation>Offene Bugs nach %1</translation>
    </message>
    <message>
        <source>Bugs found by %1</source>
        <translation>Gefundene Bugs nach %1</translation>
    </message>
    <message>
        <source>others</source>
        <translation>übrige</translation>
    </message>
    <message>
        <source>Open bugs, and what was forecast %1 weeks before</source>
        <translation>Offene Bugs und die Prognose von %1 Wochen zuvor</translation>
    </message>
    <message>
        <source>forecast, with its 90% range</source>
        <translation>Prognose mit 90-%-Bereich</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>keine Änderung</translation>
    </message>
    <message>
        <source>closing overtook finding</source>
        <translation>Schließen überholte Finden</translation>
    </message>
</context>
<context>
    <name>BacklogSections</name>
    <message>
        <source>Ages</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Nach %1</translation>
    </message>
    <message>
        <source>The last two columns are forecasts for %1, with 90% ranges. A bug with several values counts under each.</source>
        <translation>Die letzten beiden Spalten sind Prognosen für den %1, mit 90-%-Bereichen. Ein Bug mit mehreren Werten zählt bei jedem.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more group(s) are left out.</source>
        <translation>
            <numerusform>%Ln weitere Gruppe ist weggelassen.</numerusform>
            <numerusform>%Ln weitere Gruppen sind weggelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Test progress</source>
        <translation>Testfortschritt</translation>
    </message>
    <message>
        <source>The backlog forecast, replayed</source>
        <translation>Die Prognose des Rückstands im Rücktest</translation>
    </message>
    <message>
        <source>The backlog</source>
        <translation>Der Rückstand</translation>
    </message>
</context>
<context>
    <name>BacklogSheets</name>
    <message>
        <source>All together</source>
        <translation>Alle zusammen</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Kriterien</translation>
    </message>
    <message>
        <source>Example criterion</source>
        <translation>Beispielkriterium</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Kriterium</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>Release date</source>
        <translation>Freigabedatum</translation>
    </message>
    <message>
        <source>Chance then</source>
        <translation>Wahrscheinlichkeit dann</translation>
    </message>
    <message>
        <source>%1 likely by</source>
        <translation>Zu %1 bis</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Found so far</source>
        <translation>Bisher gefunden</translation>
    </message>
    <message>
        <source>Closed so far</source>
        <translation>Bisher geschlossen</translation>
    </message>
    <message>
        <source>Open bugs</source>
        <translation>Offene Bugs</translation>
    </message>
    <message>
        <source>Backlog history</source>
        <translation>Verlauf des Rückstands</translation>
    </message>
    <message>
        <source>To be found</source>
        <translation>Neu bis dann</translation>
    </message>
    <message>
        <source>Open then</source>
        <translation>Offen dann</translation>
    </message>
    <message>
        <source>Backlog forecast</source>
        <translation>Prognose des Rückstands</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>Open now</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Ages</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Days old, from</source>
        <translation>Alter in Tagen, von</translation>
    </message>
    <message>
        <source>Days old, to</source>
        <translation>Alter in Tagen, bis</translation>
    </message>
    <message>
        <source>Test progress</source>
        <translation>Testfortschritt</translation>
    </message>
    <message>
        <source>End of period</source>
        <translation>Ende der Periode</translation>
    </message>
    <message>
        <source>Planned so far</source>
        <translation>Bisher geplant</translation>
    </message>
    <message>
        <source>Run so far</source>
        <translation>Bisher ausgeführt</translation>
    </message>
    <message>
        <source>Passed so far</source>
        <translation>Bisher bestanden</translation>
    </message>
    <message>
        <source>Known bugs closed by</source>
        <translation>Bekannte Bugs geschlossen bis</translation>
    </message>
    <message>
        <source>Chance of that by the release date</source>
        <translation>Chance darauf bis zum Freigabetermin</translation>
    </message>
    <message>
        <source>Likely met by</source>
        <translation>Wohl erfüllt bis</translation>
    </message>
    <message>
        <source>Chance by the release date</source>
        <translation>Chance bis zum Freigabetermin</translation>
    </message>
</context>
<context>
    <name>BacktestColumns</name>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>How far the forecast of all later failures was off, as a mean of logarithms: 0.69 is a factor of two.</source>
        <translation>Wie weit die Prognose aller späteren Ausfälle danebenlag, als Mittel von Logarithmen: 0,69 ist ein Faktor zwei.</translation>
    </message>
    <message>
        <source>Range held</source>
        <translation>Im Bereich</translation>
    </message>
    <message>
        <source>How often the later failures fell in the 90% range.</source>
        <translation>Wie oft die späteren Ausfälle im 90-%-Bereich lagen.</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>MAE</source>
        <translation>MAE</translation>
    </message>
    <message>
        <source>The mean miss, in failures.</source>
        <translation>Die mittlere Abweichung, in Ausfällen.</translation>
    </message>
    <message>
        <source>MRE</source>
        <translation>MRE</translation>
    </message>
    <message>
        <source>The mean miss, as a share of the failures that came.</source>
        <translation>Die mittlere Abweichung, als Anteil der eingetretenen Ausfälle.</translation>
    </message>
    <message>
        <source>NRMSE</source>
        <translation>NRMSE</translation>
    </message>
    <message>
        <source>The root of the mean squared miss, over the mean of the failures that came.</source>
        <translation>Die Wurzel der mittleren quadrierten Abweichung, geteilt durch das Mittel der eingetretenen Ausfälle.</translation>
    </message>
    <message>
        <source>Prequential</source>
        <translation>Präquentiell</translation>
    </message>
    <message>
        <source>u-plot</source>
        <translation>u-Plot</translation>
    </message>
    <message>
        <source>How far the u-plot strays from its diagonal. A large distance means bias.</source>
        <translation>Wie weit der u-Plot von seiner Diagonale abweicht. Ein großer Abstand bedeutet Verzerrung.</translation>
    </message>
    <message>
        <source>Cut-offs</source>
        <translation>Stichtage</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>The computing time of all its fits.</source>
        <translation>Die Rechenzeit aller seiner Anpassungen.</translation>
    </message>
    <message>
        <source>There is too little data to replay: no earlier cut-off has enough failures to fit.</source>
        <translation>Für einen Rücktest gibt es zu wenige Daten: Kein früherer Stichtag hat genug Ausfälle für eine Anpassung.</translation>
    </message>
    <message>
        <source>Each model is refitted at earlier cut-offs, and scored on the failures that came later.</source>
        <translation>Jedes Modell wird an früheren Stichtagen neu angepasst und an den späteren Ausfällen gemessen.</translation>
    </message>
    <message>
        <source>MSE</source>
        <translation>MSE</translation>
    </message>
    <message>
        <source>The mean squared miss of the running total, at each later cut-off and at the end.</source>
        <translation>Die mittlere quadratische Abweichung der laufenden Summe, an jedem späteren Stichtag und am Ende.</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>The share of the spread of those running totals that the forecasts explain. 1 is best.</source>
        <translation>Der Anteil der Streuung dieser Summen, den die Prognosen erklären. 1 ist am besten.</translation>
    </message>
    <message>
        <source>PP</source>
        <translation>PP</translation>
    </message>
    <message>
        <source>Predictive power: the squared relative misses of those totals, summed for a mean cut-off.</source>
        <translation>Vorhersagekraft: die quadrierten relativen Abweichungen dieser Summen, addiert und je Stichtag gemittelt.</translation>
    </message>
    <message>
        <source>The log-likelihood of the failures from each cut-off to the next. Higher is better.</source>
        <translation>Die Log-Likelihood der Ausfälle von jedem Stichtag bis zum nächsten. Höher ist besser.</translation>
    </message>
    <message>
        <source>At how many cut-offs the model could be fitted. The scores use only those that the models share.</source>
        <translation>An wie vielen Stichtagen sich das Modell anpassen ließ. Bewertet wird nur an denen, die alle Modelle teilen.</translation>
    </message>
    <message>
        <source>The recommended forecast would have done best on these data, typically off by a factor of %1.</source>
        <translation>Die empfohlene Prognose hätte auf diesen Daten am besten abgeschnitten und lag typischerweise um den Faktor %1 daneben.</translation>
    </message>
    <message>
        <source>%1 would have done best on these data, typically off by a factor of %2.</source>
        <translation>%1 hätte auf diesen Daten am besten abgeschnitten und lag typischerweise um den Faktor %2 daneben.</translation>
    </message>
    <message>
        <source>The recommended forecast was off by a factor of %1.</source>
        <translation>Die empfohlene Prognose lag um den Faktor %1 daneben.</translation>
    </message>
    <message numerus="yes">
        <source>Each model is refitted at earlier cut-offs, and all are scored over the same %Ln cut-off(s) on the failures that came later.</source>
        <translation>
            <numerusform>Jedes Modell wird an früheren Stichtagen neu angepasst, und alle werden an demselben %Ln Stichtag an den späteren Ausfällen gemessen.</numerusform>
            <numerusform>Jedes Modell wird an früheren Stichtagen neu angepasst, und alle werden an denselben %Ln Stichtagen an den späteren Ausfällen gemessen.</numerusform>
        </translation>
    </message>
    <message>
        <source>A model that could be fitted at too few of them has no scores.</source>
        <translation>Ein Modell, das sich an zu wenigen davon anpassen ließ, wird nicht bewertet.</translation>
    </message>
    <message>
        <source>One series can flatter a model.</source>
        <translation>Eine einzelne Reihe kann einem Modell schmeicheln.</translation>
    </message>
    <message>
        <source>This sample was among the recommended forecast&apos;s training data, so its score here is no fair test.</source>
        <translation>Dieses Beispiel gehörte zu den Trainingsdaten der empfohlenen Prognose; ihr Ergebnis hier ist daher kein fairer Test.</translation>
    </message>
</context>
<context>
    <name>BugTables</name>
    <message>
        <source>planned</source>
        <translation>geplant</translation>
    </message>
    <message>
        <source>found in it</source>
        <translation>darin gefunden</translation>
    </message>
    <message>
        <source>carried over</source>
        <translation>übernommen</translation>
    </message>
    <message>
        <source>planned for later</source>
        <translation>für später geplant</translation>
    </message>
    <message>
        <source>may count</source>
        <translation>zählt womöglich</translation>
    </message>
    <message>
        <source>waived</source>
        <translation>ausgenommen</translation>
    </message>
    <message>
        <source>deferred in the what-if</source>
        <translation>in der Annahme zurückgestellt</translation>
    </message>
    <message>
        <source>none allowed</source>
        <translation>keiner erlaubt</translation>
    </message>
    <message>
        <source>%1 allowed</source>
        <translation>%1 erlaubt</translation>
    </message>
    <message>
        <source>, </source>
        <comment>in a list</comment>
        <translation>, </translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Zuständig</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Why it counts</source>
        <translation>Warum er zählt</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierend</translation>
    </message>
    <message>
        <source>Likely ready by</source>
        <translation>Wohl bereit bis</translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
</context>
<context>
    <name>ChangeSections</name>
    <message>
        <source>As of</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Kriterien</translation>
    </message>
    <message>
        <source>Criteria holding</source>
        <translation>Erfüllte Kriterien</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Likely date</source>
        <translation>Voraussichtlicher Termin</translation>
    </message>
    <message>
        <source>Next refresh</source>
        <translation>Nächste Aktualisierung</translation>
    </message>
    <message>
        <source>Further failures</source>
        <translation>Weitere Ausfälle</translation>
    </message>
</context>
<context>
    <name>ChangeWording</name>
    <message>
        <source>go</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>wait</source>
        <translation>Warten</translation>
    </message>
    <message>
        <source>no verdict</source>
        <translation>kein Urteil</translation>
    </message>
    <message>
        <source>above the range</source>
        <translation>über dem Bereich</translation>
    </message>
    <message>
        <source>below the range</source>
        <translation>unter dem Bereich</translation>
    </message>
    <message>
        <source>within the range</source>
        <translation>im Bereich</translation>
    </message>
    <message>
        <source>Since last time (%1): %2.</source>
        <translation>Seit dem letzten Mal (%1): %2.</translation>
    </message>
    <message>
        <source>other data were selected then</source>
        <translation>damals waren andere Daten gewählt</translation>
    </message>
    <message>
        <source>no further failure</source>
        <translation>kein weiterer Ausfall</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new failure(s)</source>
        <translation>
            <numerusform>%Ln neuer Ausfall</numerusform>
            <numerusform>%Ln neue Ausfälle</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln failure(s) fewer</source>
        <translation>
            <numerusform>%Ln Ausfall weniger</numerusform>
            <numerusform>%Ln Ausfälle weniger</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 new</source>
        <translation>%1 neu</translation>
    </message>
    <message>
        <source>%1 closed</source>
        <translation>%1 geschlossen</translation>
    </message>
    <message>
        <source>%1 reopened</source>
        <translation>%1 wieder geöffnet</translation>
    </message>
    <message>
        <source>no bug is new, closed or reopened</source>
        <translation>kein Bug ist neu, geschlossen oder wieder geöffnet</translation>
    </message>
    <message>
        <source>, </source>
        <comment>in a list</comment>
        <translation>, </translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) of the product were rejected, retyped or removed.</source>
        <translation>
            <numerusform>%Ln Bug des Produkts wurde abgelehnt, umgewidmet oder entfernt.</numerusform>
            <numerusform>%Ln Bugs des Produkts wurden abgelehnt, umgewidmet oder entfernt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The verdict was “%1”.</source>
        <translation>Das Urteil war „%1“.</translation>
    </message>
    <message>
        <source>Now holding: %1.</source>
        <translation>Jetzt erfüllt: %1.</translation>
    </message>
    <message>
        <source>No longer holding: %1.</source>
        <translation>Nicht mehr erfüllt: %1.</translation>
    </message>
    <message>
        <source>The likely date was %1. Now no date can be forecast.</source>
        <translation>Der voraussichtliche Termin war %1. Nun lässt sich keiner mehr vorhersagen.</translation>
    </message>
    <message>
        <source>There is now a likely date: %1.</source>
        <translation>Es gibt nun einen voraussichtlichen Termin: %1.</translation>
    </message>
    <message>
        <source>The likely date stays at %1.</source>
        <translation>Der voraussichtliche Termin bleibt: %1.</translation>
    </message>
    <message>
        <source>The likely date has moved %1 earlier, to %2.</source>
        <translation>Der voraussichtliche Termin liegt %1 früher: %2.</translation>
    </message>
    <message>
        <source>The likely date has moved %1 later, to %2.</source>
        <translation>Der voraussichtliche Termin liegt %1 später: %2.</translation>
    </message>
    <message>
        <source>The forecast was %1 more by now, and the count is %2, which is %3.</source>
        <translation>Bis jetzt waren %1 weitere vorhergesagt; es sind %2, %3.</translation>
    </message>
    <message>
        <source>The forecast was %1 open, and the count is %2, which is %3.</source>
        <translation>Offene waren %1 vorhergesagt; es sind %2, %3.</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>Earlier forecast</source>
        <translation>Frühere Prognose</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Criteria holding</source>
        <translation>Erfüllte Kriterien</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Likely date</source>
        <translation>Voraussichtlicher Termin</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>New bugs since %1</source>
        <translation>Neue Bugs seit %1</translation>
    </message>
    <message>
        <source>Bugs closed since %1</source>
        <translation>Seit %1 geschlossene Bugs</translation>
    </message>
    <message>
        <source>Bugs reopened since %1</source>
        <translation>Seit %1 wieder geöffnete Bugs</translation>
    </message>
    <message>
        <source>for other criteria</source>
        <translation>für andere Kriterien</translation>
    </message>
    <message>
        <source>no date yet</source>
        <translation>noch kein Termin</translation>
    </message>
    <message>
        <source>reached</source>
        <translation>erreicht</translation>
    </message>
    <message>
        <source>Since last time</source>
        <translation>Seit dem letzten Mal</translation>
    </message>
    <message>
        <source>%1 moved in</source>
        <translation>%1 hinzugekommen</translation>
    </message>
    <message>
        <source>%1 moved out or rejected</source>
        <translation>%1 verschoben oder abgelehnt</translation>
    </message>
    <message>
        <source>%1, so the open bugs went from %2 to %3</source>
        <translation>%1, sodass aus %2 offenen Bugs %3 wurden</translation>
    </message>
    <message>
        <source>%1, so the open bugs stay at %2</source>
        <translation>%1, sodass es bei %2 offenen Fehlern bleibt</translation>
    </message>
</context>
<context>
    <name>ChartExport</name>
    <message>
        <source>Series</source>
        <translation>Reihe</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Beobachtet</translation>
    </message>
    <message>
        <source>%1, widened</source>
        <translation>%1, erweitert</translation>
    </message>
    <message>
        <source>%1, lower edge of the shade</source>
        <translation>%1, unterer Rand der Schattierung</translation>
    </message>
    <message>
        <source>%1, upper edge of the shade</source>
        <translation>%1, oberer Rand der Schattierung</translation>
    </message>
</context>
<context>
    <name>ChartKinds</name>
    <message>
        <source>Failures m(t)</source>
        <translation>Ausfälle m(t)</translation>
    </message>
    <message>
        <source>Intensity λ(t)</source>
        <translation>Intensität λ(t)</translation>
    </message>
    <message>
        <source>MTBF</source>
        <translation>MTBF</translation>
    </message>
    <message>
        <source>Reliability R(x|t)</source>
        <translation>Zuverlässigkeit R(x|t)</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Residuen</translation>
    </message>
    <message>
        <source>Remaining faults</source>
        <translation>Restfehler</translation>
    </message>
    <message>
        <source>Detection rate</source>
        <translation>Entdeckungsrate</translation>
    </message>
    <message>
        <source>Cumulative MTBF</source>
        <translation>Kumulierte MTBF</translation>
    </message>
    <message>
        <source>Reliability by mission</source>
        <translation>Zuverlässigkeit nach Einsatzdauer</translation>
    </message>
    <message>
        <source>Residuals per period</source>
        <translation>Residuen je Periode</translation>
    </message>
    <message>
        <source>Effort W(t)</source>
        <translation>Aufwand W(t)</translation>
    </message>
    <message>
        <source>Effort spent</source>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>Faults fixed</source>
        <translation>Behobene Fehler</translation>
    </message>
    <message>
        <source>Open backlog</source>
        <translation>Offener Rückstand</translation>
    </message>
    <message>
        <source>The running total of failures that the model expects. The shade is its interval, if the model is true.</source>
        <translation>Die laufende Summe der Ausfälle, die das Modell erwartet. Die Schattierung ist ihr Intervall, falls das Modell stimmt.</translation>
    </message>
    <message>
        <source>The faults still hidden at each time.</source>
        <translation>Die zu jedem Zeitpunkt noch verborgenen Fehler.</translation>
    </message>
    <message>
        <source>How fast each hidden fault is being found.</source>
        <translation>Wie schnell jeder verborgene Fehler gefunden wird.</translation>
    </message>
    <message>
        <source>The time so far, divided by the failures so far.</source>
        <translation>Die bisherige Zeit, geteilt durch die bisherigen Ausfälle.</translation>
    </message>
    <message>
        <source>The chance of no failure after release, for missions of any length.</source>
        <translation>Die Wahrscheinlichkeit, dass nach der Freigabe kein Ausfall auftritt, für Einsätze jeder Dauer.</translation>
    </message>
    <message>
        <source>Each period&apos;s surprise, in standard deviations. Most should lie between −2 and 2.</source>
        <translation>Die Überraschung jeder Periode, in Standardabweichungen. Die meisten sollten zwischen −2 und 2 liegen.</translation>
    </message>
    <message>
        <source>The running total of testing effort, observed and fitted.</source>
        <translation>Die laufende Summe des Testaufwands, beobachtet und angepasst.</translation>
    </message>
    <message>
        <source>How fast effort is spent, and when that peaks.</source>
        <translation>Wie schnell Aufwand anfällt, und wann am schnellsten.</translation>
    </message>
    <message>
        <source>The running total of fixes, observed and fitted.</source>
        <translation>Die laufende Summe der Korrekturen, beobachtet und angepasst.</translation>
    </message>
    <message>
        <source>The faults that are found and not yet fixed.</source>
        <translation>Die gefundenen, aber noch nicht behobenen Fehler.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a chart and its unit</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Reliability over %1</source>
        <translation>Zuverlässigkeit über %1</translation>
    </message>
    <message>
        <source>Residuals, failures</source>
        <translation>Residuen, Ausfälle</translation>
    </message>
    <message>
        <source>Observed minus fitted running total. If the model is true, most lie within the shade.</source>
        <translation>Beobachtete minus angepasste laufende Summe. Stimmt das Modell, liegen die meisten in der Schattierung.</translation>
    </message>
    <message>
        <source>Duane plot</source>
        <translation>Duane-Diagramm</translation>
    </message>
    <message>
        <source>How fast failures come. The dots are observed rates, grouped where the data are dense. The shade lies between the confidence bounds.</source>
        <translation>Wie schnell Ausfälle auftreten. Die Punkte sind beobachtete Raten, bei dichten Daten zusammengefasst. Die Schattierung liegt zwischen den Konfidenzgrenzen.</translation>
    </message>
    <message>
        <source>Mean time between failures at each moment: one over the intensity. The shade lies between the confidence bounds.</source>
        <translation>Mittlere Zeit zwischen Ausfällen zu jedem Zeitpunkt: der Kehrwert der Intensität. Die Schattierung liegt zwischen den Konfidenzgrenzen.</translation>
    </message>
    <message>
        <source>The chance that a mission starting at this time passes without a failure. The shade lies between the confidence bounds.</source>
        <translation>Die Wahrscheinlichkeit, dass ein Einsatz ab diesem Zeitpunkt ohne Ausfall verläuft. Die Schattierung liegt zwischen den Konfidenzgrenzen.</translation>
    </message>
    <message>
        <source>The cumulative MTBF against time, on logarithmic axes. Under the power law it is a straight line, whose slope is the growth rate.</source>
        <translation>Die kumulierte MTBF über der Zeit, auf logarithmischen Achsen. Beim Potenzgesetz ist sie eine Gerade, deren Steigung die Wachstumsrate ist.</translation>
    </message>
    <message>
        <source>Duane plot: cumulative MTBF, %1</source>
        <translation>Duane-Diagramm: kumulierte MTBF, %1</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Replay the series, and score how each model would have forecast it.</source>
        <translation>Die Reihe nachspielen und bewerten, wie jedes Modell sie prognostiziert hätte.</translation>
    </message>
    <message>
        <source>Use this many threads. Results do not depend on it.</source>
        <translation>So viele Threads verwenden. Die Ergebnisse hängen nicht davon ab.</translation>
    </message>
    <message>
        <source>Seed for random numbers, such as the bootstrap&apos;s. Default: 1.</source>
        <translation>Startwert für Zufallszahlen, etwa die des Bootstraps. Vorgabe: 1.</translation>
    </message>
    <message>
        <source>The language of the messages: %1. JSON is always in English.</source>
        <translation>Die Sprache der Meldungen: %1. JSON ist immer englisch.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe zeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version zeigen.</translation>
    </message>
    <message>
        <source>--%1 takes %2; not “%3”.</source>
        <translation>--%1 erwartet %2; nicht „%3“.</translation>
    </message>
    <message>
        <source>--seed takes a whole number of at least 0.</source>
        <translation>--seed erwartet eine ganze Zahl ab 0.</translation>
    </message>
    <message>
        <source>--threads takes a whole number of at least 1.</source>
        <translation>--threads erwartet eine ganze Zahl ab 1.</translation>
    </message>
    <message>
        <source>Usage: plateau %1%2 [options]</source>
        <translation>Aufruf: plateau %1%2 [Optionen]</translation>
    </message>
    <message>
        <source>%1 needs a FILE.</source>
        <translation>%1 braucht eine Datei (FILE).</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”.</source>
        <translation>Unerwartetes Argument „%1“.</translation>
    </message>
    <message>
        <source>Without a command, Plateau opens its window. Commands need no display:</source>
        <translation>Ohne Befehl öffnet Plateau sein Fenster. Befehle brauchen keinen Bildschirm:</translation>
    </message>
    <message>
        <source>Usage: plateau [FILE…]
       plateau COMMAND [--help]
</source>
        <translation>Aufruf: plateau [FILE…]
        plateau BEFEHL [--help]
</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>„%1“ ist weder ein Befehl noch eine Datei.</translation>
    </message>
    <message>
        <source>The window needs a display, and there is none. The commands work without one.</source>
        <translation>Das Fenster braucht einen Bildschirm, und es gibt keinen. Die Befehle funktionieren ohne.</translation>
    </message>
    <message>
        <source>See “%1 --help”.</source>
        <translation>Siehe „%1 --help“.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Say how a file is read; with -o, write its series as CSV.</source>
        <translation>Zeigen, wie eine Datei gelesen wird; mit -o ihre Reihe als CSV schreiben.</translation>
    </message>
    <message>
        <source>--until takes reliability=0.9, intensity=X, mtbf=X or remaining=X.</source>
        <translation>--until erwartet reliability=0.9, intensity=X, mtbf=X oder remaining=X.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>%1: %2. %3. %4. %5</source>
        <translation>%1: %2. %3. %4. %5</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>The confidence level of the intervals. Default: 0.9.</source>
        <translation>Das Niveau der Intervalle. Vorgabe: 0.9.</translation>
    </message>
    <message>
        <source>Ask how many failures to expect in this much more time.</source>
        <translation>Fragen, wie viele Ausfälle in so viel weiterer Zeit zu erwarten sind.</translation>
    </message>
    <message>
        <source>Ask how long until this many more failures.</source>
        <translation>Fragen, wie lange es bis zu so vielen weiteren Ausfällen dauert.</translation>
    </message>
    <message>
        <source>Ask how long until a reliability, intensity, mtbf or remaining is reached.</source>
        <translation>Fragen, wie lange es dauert, bis reliability, intensity, mtbf oder remaining erreicht ist.</translation>
    </message>
    <message>
        <source>Fit the models and compare them.</source>
        <translation>Die Modelle anpassen und vergleichen.</translation>
    </message>
    <message>
        <source>The models to fit, by id, with commas between.</source>
        <translation>Die anzupassenden Modelle, als Kennungen mit Kommas dazwischen.</translation>
    </message>
    <message>
        <source>mle for maximum likelihood (the default), lse for least squares.</source>
        <translation>mle für Maximum Likelihood (Vorgabe), lse für kleinste Quadrate.</translation>
    </message>
    <message>
        <source>Hold parameters, or change settings, in each model that has them.</source>
        <translation>Parameter festhalten oder Einstellungen ändern, in jedem Modell, das sie hat.</translation>
    </message>
    <message>
        <source>The columns for the covariate models, or none. Default: the subset that scores best.</source>
        <translation>Die Spalten für die Kovariatenmodelle, oder none. Vorgabe: die beste Auswahl.</translation>
    </message>
    <message>
        <source>Fit only what came after this time or date; “growth” for where growth begins.</source>
        <translation>Nur anpassen, was nach dieser Zeit oder diesem Datum kam; „growth“ für den Beginn des Wachstums.</translation>
    </message>
    <message>
        <source>Fit only up to this time or date.</source>
        <translation>Nur bis zu dieser Zeit oder diesem Datum anpassen.</translation>
    </message>
    <message>
        <source>--method is mle or lse, not “%1”.</source>
        <translation>--method ist mle oder lse, nicht „%1“.</translation>
    </message>
    <message>
        <source>There is no model “%1”. “plateau models” lists them.</source>
        <translation>Es gibt kein Modell „%1“. „plateau models“ listet sie auf.</translation>
    </message>
    <message>
        <source>--fix takes name=value; not “%1”.</source>
        <translation>--fix erwartet Name=Wert; nicht „%1“.</translation>
    </message>
    <message>
        <source>--fix: %1 of %2 cannot be %3.</source>
        <translation>--fix: %1 von %2 kann nicht %3 sein.</translation>
    </message>
    <message>
        <source>--fix: none of these models has a parameter “%1”.</source>
        <translation>--fix: Keines dieser Modelle hat einen Parameter „%1“.</translation>
    </message>
    <message>
        <source>--level takes a share between 0 and 1, such as 0.9.</source>
        <translation>--level erwartet einen Anteil zwischen 0 und 1, etwa 0.9.</translation>
    </message>
    <message>
        <source>--%1 takes a number above 0; not “%2”.</source>
        <translation>--%1 erwartet eine Zahl über 0; nicht „%2“.</translation>
    </message>
    <message>
        <source>--to lies before the end of the data, which is %1.</source>
        <translation>--to liegt vor dem Ende der Daten (%1).</translation>
    </message>
    <message>
        <source>--to lies more than %1 times the testing so far ahead, where a forecast means nothing.</source>
        <translation>--to liegt mehr als das %1-Fache der bisherigen Testdauer voraus, wo eine Prognose nichts besagt.</translation>
    </message>
    <message>
        <source>Say how far to forecast, with --to and a time or date.</source>
        <translation>Geben Sie mit --to und einer Zeit oder einem Datum an, wie weit die Prognose reichen soll.</translation>
    </message>
    <message>
        <source>--model takes one model.</source>
        <translation>--model erwartet ein einziges Modell.</translation>
    </message>
    <message>
        <source>%1 gives no forecast. %2</source>
        <translation>%1 liefert keine Prognose. %2</translation>
    </message>
    <message>
        <source>%1. %2.</source>
        <translation>%1. %2.</translation>
    </message>
    <message>
        <source>%1 expects %2 more by %3; the %4% range is %5 to %6.</source>
        <translation>%1 erwartet bis %3 weitere %2; der %4-%-Bereich ist %5 bis %6.</translation>
    </message>
    <message>
        <source>The time or date to forecast to.</source>
        <translation>Die Zeit oder das Datum, bis zu dem die Prognose reicht.</translation>
    </message>
    <message>
        <source>The model, by id. Default: recommended.</source>
        <translation>Das Modell, als Kennung. Vorgabe: recommended.</translation>
    </message>
    <message>
        <source>The level of the range. Default: 0.9.</source>
        <translation>Das Niveau des Bereichs. Vorgabe: 0.9.</translation>
    </message>
    <message>
        <source>Forecast the further failures, with a range.</source>
        <translation>Die weiteren Ausfälle prognostizieren, mit einem Bereich.</translation>
    </message>
    <message>
        <source>--header-row takes a row number, or 0 for none.</source>
        <translation>--header-row erwartet eine Zeilennummer, oder 0 für keine.</translation>
    </message>
    <message>
        <source>--where takes FIELD=A,B; not “%1”.</source>
        <translation>--where erwartet FELD=A,B; nicht „%1“.</translation>
    </message>
    <message>
        <source>In a project: the data set, by name. Default: the one last shown.</source>
        <translation>In einem Projekt: der Name des Datensatzes. Vorgabe: der zuletzt gezeigte.</translation>
    </message>
    <message>
        <source>In a workbook: the sheet, by name or number.</source>
        <translation>In einer Arbeitsmappe: Name oder Nummer des Blatts.</translation>
    </message>
    <message>
        <source>The row of the header; 0 for none.</source>
        <translation>Die Zeile der Überschriften; 0 für keine.</translation>
    </message>
    <message>
        <source>The encoding of the file, such as UTF-8, windows-1252 or Shift_JIS.</source>
        <translation>Die Kodierung der Datei, etwa UTF-8, windows-1252 oder Shift_JIS.</translation>
    </message>
    <message>
        <source>The decimal mark.</source>
        <translation>Das Dezimalzeichen.</translation>
    </message>
    <message>
        <source>The order of day, month and year, where the dates do not tell it.</source>
        <translation>Die Reihenfolge von Tag, Monat und Jahr, wo die Daten sie nicht verraten.</translation>
    </message>
    <message>
        <source>Undo a spreadsheet&apos;s swap of day and month.</source>
        <translation>Das Vertauschen von Tag und Monat durch eine Tabellenkalkulation rückgängig machen.</translation>
    </message>
    <message>
        <source>A regular expression with the groups time, level and message.</source>
        <translation>Ein regulärer Ausdruck mit den Gruppen time, level und message.</translation>
    </message>
    <message>
        <source>The start of observation: YYYY-MM-DD, or a time.</source>
        <translation>Der Beginn der Beobachtung: JJJJ-MM-TT oder eine Zeit.</translation>
    </message>
    <message>
        <source>The end of observation; a day is included.</source>
        <translation>Das Ende der Beobachtung; der Tag zählt mit.</translation>
    </message>
    <message>
        <source>The working days, such as mon-fri or mon,wed.</source>
        <translation>Die Arbeitstage, etwa mon-fri oder mon,wed.</translation>
    </message>
    <message>
        <source>The holidays, such as 2026-05-01,2026-12-24..2026-12-31.</source>
        <translation>Die Feiertage, etwa 2026-05-01,2026-12-24..2026-12-31.</translation>
    </message>
    <message>
        <source>A column of effort to use in place of time.</source>
        <translation>Eine Aufwandsspalte, die an die Stelle der Zeit tritt.</translation>
    </message>
    <message>
        <source>Keep only rows with one of these values. May be repeated.</source>
        <translation>Nur Zeilen mit einem dieser Werte behalten. Wiederholbar.</translation>
    </message>
    <message>
        <source>Switch rules off: %1.</source>
        <translation>Regeln ausschalten: %1.</translation>
    </message>
    <message>
        <source>Switch rules on. All but repeats are on at first.</source>
        <translation>Regeln einschalten. Anfangs sind alle außer repeats an.</translation>
    </message>
    <message>
        <source>Give this column no role. May be repeated.</source>
        <translation>Dieser Spalte keine Rolle geben. Wiederholbar.</translation>
    </message>
    <message>
        <source>The column with this role, by name or number.</source>
        <translation>Die Spalte mit dieser Rolle, als Name oder Nummer.</translation>
    </message>
    <message>
        <source>See %1.</source>
        <translation>Siehe %1.</translation>
    </message>
    <message>
        <source>These data have dates, so --%1 takes YYYY-MM-DD or YYYY-MM-DDTHH:MM; not “%2”.</source>
        <translation>Diese Daten sind datiert, daher erwartet --%1 JJJJ-MM-TT oder JJJJ-MM-TTTHH:MM; nicht „%2“.</translation>
    </message>
    <message>
        <source>--%1 takes a time of at least 0 here; not “%2”.</source>
        <translation>--%1 erwartet hier eine Zeit ab 0; nicht „%2“.</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>List the models.</source>
        <translation>Die Modelle auflisten.</translation>
    </message>
    <message>
        <source>Print one JSON object to a line.</source>
        <translation>Ein JSON-Objekt je Zeile ausgeben.</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>Die zu schreibende Datei.</translation>
    </message>
    <message>
        <source>This command needs -o and the file to write.</source>
        <translation>Dieser Befehl braucht -o und die zu schreibende Datei.</translation>
    </message>
    <message>
        <source>The output would overwrite its own input.</source>
        <translation>Die Ausgabe würde ihre eigene Eingabe überschreiben.</translation>
    </message>
    <message>
        <source>This command needs --scenario, or a project that holds one.</source>
        <translation>Dieser Befehl braucht --scenario oder ein Projekt, das ein Szenario enthält.</translation>
    </message>
    <message>
        <source>Give a FILE, or a scenario with “model” and “parameters”.</source>
        <translation>Geben Sie eine Datei an, oder ein Szenario mit „model“ und „parameters“.</translation>
    </message>
    <message>
        <source>The costs and targets. Default: the project&apos;s own.</source>
        <translation>Die Kosten und Ziele. Vorgabe: die des Projekts.</translation>
    </message>
    <message>
        <source>The model, by id, in place of the scenario&apos;s.</source>
        <translation>Das Modell, als Kennung, anstelle dessen des Szenarios.</translation>
    </message>
    <message>
        <source>Find when to release.</source>
        <translation>Den Zeitpunkt der Freigabe bestimmen.</translation>
    </message>
    <message>
        <source>The project holds nothing to report on.</source>
        <translation>Das Projekt enthält nichts, worüber sich berichten ließe.</translation>
    </message>
    <message>
        <source>A release or team scenario. May be repeated.</source>
        <translation>Ein Freigabe- oder Teamszenario. Wiederholbar.</translation>
    </message>
    <message>
        <source>The title.</source>
        <translation>Der Titel.</translation>
    </message>
    <message>
        <source>The author.</source>
        <translation>Der Autor.</translation>
    </message>
    <message>
        <source>Notes to print.</source>
        <translation>Notizen, die gedruckt werden.</translation>
    </message>
    <message>
        <source>A picture for the first page.</source>
        <translation>Ein Bild für die erste Seite.</translation>
    </message>
    <message>
        <source>The paper. Default: a4.</source>
        <translation>Das Papier. Vorgabe: a4.</translation>
    </message>
    <message>
        <source>Save the data, and how they were read, as a project.</source>
        <translation>Die Daten samt ihrer Lesart als Projekt speichern.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Behoben</translation>
    </message>
    <message>
        <source>Introduced</source>
        <translation>Eingebaut</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Wartend</translation>
    </message>
    <message>
        <source>The people, the work and the costs. Default: the project&apos;s own.</source>
        <translation>Die Personen, die Arbeit und die Kosten. Vorgabe: die des Projekts.</translation>
    </message>
    <message>
        <source>Simulate a team, and choose its size and the release.</source>
        <translation>Ein Team simulieren und seine Größe und die Freigabe wählen.</translation>
    </message>
    <message>
        <source>Exit with status 3 unless the verdict is go.</source>
        <translation>Mit Status 3 enden, wenn das Urteil nicht „Freigabe“ lautet.</translation>
    </message>
    <message>
        <source>In a table of several series: the one to read, by name or number.</source>
        <translation>In einer Tabelle mit mehreren Reihen: die zu lesende, nach Name oder Nummer.</translation>
    </message>
    <message>
        <source>A finished data set for the recommended forecast to go by: a file, or a name in the project. May be repeated.</source>
        <translation>Ein abgeschlossener Datensatz, an dem sich die empfohlene Prognose orientiert: eine Datei oder ein Name im Projekt. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>The mission length of the what-if. Default: one that often passes without a failure.</source>
        <translation>Die Einsatzdauer des Was-wäre-wenn. Vorgabe: eine, die oft ohne Ausfall verläuft.</translation>
    </message>
    <message>
        <source>--gate needs a scenario with a “target” or “criteria”.</source>
        <translation>--gate braucht ein Szenario mit „target“ oder „criteria“.</translation>
    </message>
    <message>
        <source>--fixing takes a number from 0.25 to 4.</source>
        <translation>--fixing erwartet eine Zahl von 0.25 bis 4.</translation>
    </message>
    <message>
        <source>--defer takes a whole number of at least 0.</source>
        <translation>--defer erwartet eine ganze Zahl ab 0.</translation>
    </message>
    <message>
        <source>--fixing and --defer need an export with resolved dates.</source>
        <translation>--fixing und --defer brauchen einen Export mit Lösungsdaten.</translation>
    </message>
    <message>
        <source>--to lies ten years or more ahead, where a forecast means nothing.</source>
        <translation>--to liegt zehn Jahre oder mehr voraus, wo eine Prognose nichts mehr aussagt.</translation>
    </message>
    <message>
        <source>--by needs a tracker&apos;s export.</source>
        <translation>--by braucht den Export eines Trackers.</translation>
    </message>
    <message>
        <source>--to must lie between %1 and %2.</source>
        <translation>--to muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>The criteria and targets. Default: the project&apos;s own.</source>
        <translation>Die Kriterien und Ziele. Standard: die des Projekts.</translation>
    </message>
    <message>
        <source>The release date. Default: the project&apos;s, or else 13 weeks ahead.</source>
        <translation>Der Freigabetermin. Standard: der des Projekts, sonst in 13 Wochen.</translation>
    </message>
    <message>
        <source>Split the bugs by this field.</source>
        <translation>Die Bugs nach diesem Feld aufteilen.</translation>
    </message>
    <message>
        <source>What if bugs were fixed this many times as fast.</source>
        <translation>Angenommen, Bugs würden um diesen Faktor schneller behoben.</translation>
    </message>
    <message>
        <source>What if this many open bugs were deferred.</source>
        <translation>Angenommen, so viele offene Bugs würden zurückgestellt.</translation>
    </message>
    <message>
        <source>Replay the forecast of open bugs at earlier dates.</source>
        <translation>Die Prognose der offenen Bugs an früheren Tagen nachspielen.</translation>
    </message>
    <message>
        <source>Tell the open bugs, and the chance of meeting the criteria.</source>
        <translation>Offene Bugs und die Chance auf erfüllte Kriterien nennen.</translation>
    </message>
    <message>
        <source>Tests, to their end</source>
        <translation>Tests, bis zu ihrem Ende</translation>
    </message>
    <message>
        <source>Trackers, 4 weeks</source>
        <translation>Tracker, 4 Wochen</translation>
    </message>
    <message>
        <source>Trackers, 13 weeks</source>
        <translation>Tracker, 13 Wochen</translation>
    </message>
    <message>
        <source>Trackers, 52 weeks</source>
        <translation>Tracker, 52 Wochen</translation>
    </message>
    <message>
        <source>Releases, three years</source>
        <translation>Releases, drei Jahre</translation>
    </message>
    <message>
        <source>Simulated tests, faults left</source>
        <translation>Simulierte Tests, Restfehler</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Fälle</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Range held</source>
        <translation>Im Bereich</translation>
    </message>
    <message>
        <source>Interval score</source>
        <translation>Intervall-Score</translation>
    </message>
    <message>
        <source>Exports: %1. Tests: %2. Families: %3.</source>
        <translation>Exporte: %1. Tests: %2. Familien: %3.</translation>
    </message>
    <message>
        <source>With each family held out</source>
        <translation>Jede Familie zurückgehalten</translation>
    </message>
    <message>
        <source>On what it was trained on</source>
        <translation>Auf den Trainingsdaten</translation>
    </message>
    <message>
        <source>The forecast in use until now</source>
        <translation>Die bisher verwendete Prognose</translation>
    </message>
    <message>
        <source>Go by the scores with each family held out. To use the result, set PLATEAU_FORECAST=%1</source>
        <translation>Maßgeblich sind die Werte mit zurückgehaltenen Familien. Um das Ergebnis zu verwenden, setzen Sie PLATEAU_FORECAST=%1</translation>
    </message>
    <message>
        <source>Train the recommended forecast on folders of finished histories.</source>
        <translation>Die empfohlene Prognose an Ordnern mit abgeschlossenen Verläufen trainieren.</translation>
    </message>
    <message>
        <source>Skip the trainings that hold families out.</source>
        <translation>Die Trainings mit zurückgehaltenen Familien überspringen.</translation>
    </message>
    <message>
        <source>--%1 takes a number; not “%2”.</source>
        <translation>--%1 erwartet eine Zahl, nicht „%2“.</translation>
    </message>
    <message>
        <source>Write 10% as 0.1.</source>
        <translation>Schreiben Sie 10 % als 0.1.</translation>
    </message>
    <message>
        <source>Give the failure intensity to show, with --objective.</source>
        <translation>Geben Sie mit --objective die nachzuweisende Ausfallintensität an.</translation>
    </message>
    <message>
        <source>--time is for a test without a failure, and takes no FILE. --end sets the end of a FILE.</source>
        <translation>--time gilt für einen Test ohne Ausfall und nimmt keine Datei. Das Ende einer Datei setzt --end.</translation>
    </message>
    <message>
        <source>Give a FILE, or --time for a test without a failure. For the length of a test, give --allow and no --gate.</source>
        <translation>Geben Sie eine Datei an, oder --time für einen Test ohne Ausfall. Für die Dauer eines Tests geben Sie --allow ohne --gate an.</translation>
    </message>
    <message>
        <source>The failures per unit of time to stay below. Default: a project&apos;s own.</source>
        <translation>Die Ausfälle je Zeiteinheit, die zu unterschreiten sind. Vorgabe: die des Projekts.</translation>
    </message>
    <message>
        <source>The time or date at which the build was frozen. Default: the start of the data.</source>
        <translation>Zeit oder Datum, zu dem der Stand eingefroren wurde. Vorgabe: der Beginn der Daten.</translation>
    </message>
    <message>
        <source>In place of a FILE: the time tested without a failure.</source>
        <translation>Statt einer Datei: die Testdauer ohne Ausfall.</translation>
    </message>
    <message>
        <source>The chance to reject a good build. Default: 0.1.</source>
        <translation>Die Wahrscheinlichkeit, einen guten Stand abzulehnen. Vorgabe: 0.1.</translation>
    </message>
    <message>
        <source>The chance to accept a bad build. Default: 0.1.</source>
        <translation>Die Wahrscheinlichkeit, einen schlechten Stand anzunehmen. Vorgabe: 0.1.</translation>
    </message>
    <message>
        <source>A bad build&apos;s intensity, over the objective. Default: 2.</source>
        <translation>Die Intensität eines schlechten Stands, geteilt durch den Zielwert. Vorgabe: 2.</translation>
    </message>
    <message>
        <source>Give the length of a test that allows this many failures.</source>
        <translation>Die Dauer eines Tests angeben, der so viele Ausfälle erlaubt.</translation>
    </message>
    <message>
        <source>The confidence of that test. Default: 0.9.</source>
        <translation>Die Sicherheit dieses Tests. Vorgabe: 0.9.</translation>
    </message>
    <message>
        <source>Exit with status 3 unless it has accepted, and the objective has held since.</source>
        <translation>Mit Status 3 enden, außer der Test hat angenommen und der Zielwert wurde seither eingehalten.</translation>
    </message>
    <message>
        <source>Test whether a frozen build meets an objective.</source>
        <translation>Prüfen, ob ein eingefrorener Stand einen Zielwert einhält.</translation>
    </message>
    <message>
        <source>The project&apos;s data set was not read from a tracker. Give the tracker&apos;s address, and the project with -o.</source>
        <translation>Der Datensatz des Projekts stammt nicht aus einem Tracker. Geben Sie die Adresse des Trackers an, und das Projekt mit -o.</translation>
    </message>
    <message>
        <source>fetch takes one address, or one project.</source>
        <translation>fetch nimmt eine Adresse oder ein Projekt.</translation>
    </message>
    <message>
        <source>Download a tracker&apos;s issues, or refresh a project from its tracker. The token is PLATEAU_TOKEN.</source>
        <translation>Die Vorgänge eines Trackers laden oder ein Projekt aus seinem Tracker aktualisieren. Das Token steht in PLATEAU_TOKEN.</translation>
    </message>
    <message>
        <source>The kind of tracker, where the address does not tell it: %1.</source>
        <translation>Die Art des Trackers, wo die Adresse sie nicht verrät: %1.</translation>
    </message>
    <message>
        <source>Only the issues that match, in the tracker&apos;s own language.</source>
        <translation>Nur die passenden Vorgänge, in der Sprache des Trackers.</translation>
    </message>
    <message>
        <source>In a project: the data set to refresh, by name.</source>
        <translation>In einem Projekt: der Name des Datensatzes, der aktualisiert wird.</translation>
    </message>
    <message>
        <source>Also trust the certificates in this file.</source>
        <translation>Auch den Zertifikaten in dieser Datei vertrauen.</translation>
    </message>
    <message>
        <source>Allow plain http, which others on the network can read.</source>
        <translation>Unverschlüsseltes http erlauben, das andere im Netz mitlesen können.</translation>
    </message>
    <message>
        <source>Refresh although many bugs are no longer there.</source>
        <translation>Aktualisieren, obwohl viele Bugs nicht mehr da sind.</translation>
    </message>
    <message>
        <source>--phases takes times after the start of the data; not “%1”.</source>
        <translation>--phases nimmt Zeiten nach dem Beginn der Daten; nicht „%1“.</translation>
    </message>
    <message>
        <source>The times or dates of the code drops, or none. Without any, the model “phases” finds them.</source>
        <translation>Die Zeiten oder Daten der Codelieferungen, oder none. Ohne sie findet das Modell „phases“ sie selbst.</translation>
    </message>
    <message>
        <source>Write a PDF report, a web page or a workbook.</source>
        <translation>Einen Bericht als PDF, Webseite oder Arbeitsmappe schreiben.</translation>
    </message>
    <message>
        <source>Question: %1</source>
        <translation>Frage: %1</translation>
    </message>
    <message>
        <source>To answer, add one of the lines under each question to the scenario or the command.</source>
        <translation>Fügen Sie zum Antworten eine der Zeilen unter jeder Frage dem Szenario oder dem Befehl hinzu.</translation>
    </message>
    <message>
        <source>The release to judge, by its name in the export; or current.</source>
        <translation>Das zu beurteilende Release, mit seinem Namen im Export; oder current.</translation>
    </message>
    <message>
        <source>%1 is a project, and this command does not write over one. Give -o another name.</source>
        <translation>%1 ist ein Projekt, und dieser Befehl überschreibt keines. Geben Sie bei -o einen anderen Namen an.</translation>
    </message>
    <message>
        <source>%1 was changed while this command ran, and is left as it is. Run the command again.</source>
        <translation>%1 wurde geändert, während dieser Befehl lief, und bleibt, wie es ist. Führen Sie den Befehl erneut aus.</translation>
    </message>
    <message>
        <source>meeting, for a report of two pages; or those after the first page: %1. Default: all.</source>
        <translation>meeting für einen Bericht von zwei Seiten; oder die Abschnitte nach der ersten Seite: %1. Standard: alle.</translation>
    </message>
    <message>
        <source>%1 was fitted by another method. The saved project uses %2 for all its data sets.</source>
        <translation>%1 wurde mit einer anderen Methode angepasst. Das gespeicherte Projekt verwendet %2 für alle Datensätze.</translation>
    </message>
    <message>
        <source>save takes projects or files of data, but not both at once. Save the data as a project first.</source>
        <translation>save nimmt Projekte oder Datendateien, aber nicht beides zugleich. Speichern Sie die Daten zuerst als Projekt.</translation>
    </message>
    <message>
        <source>This command takes one --scenario. Join the files, or run it once for each.</source>
        <translation>Dieser Befehl nimmt nur ein --scenario. Fügen Sie die Dateien zusammen, oder führen Sie ihn für jede einmal aus.</translation>
    </message>
    <message>
        <source>--defer-bugs: no open bug has the key “%1”.</source>
        <translation>--defer-bugs: Kein offener Bug hat den Schlüssel „%1“.</translation>
    </message>
    <message>
        <source>--shipped needs a tracker&apos;s export with dates.</source>
        <translation>--shipped braucht einen Tracker-Export mit Datumsangaben.</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more. --json has them all.</source>
        <translation>
            <numerusform>Und %Ln weiterer. --json enthält alle.</numerusform>
            <numerusform>Und %Ln weitere. --json enthält alle.</numerusform>
        </translation>
    </message>
    <message>
        <source>--all judges each data set as it was saved, and does not go with --%1.</source>
        <translation>--all beurteilt jeden Datensatz so, wie er gespeichert wurde, und passt nicht zu --%1.</translation>
    </message>
    <message>
        <source>Judge each data set of a project. A gate then needs every one to go.</source>
        <translation>Jeden Datensatz eines Projekts beurteilen. Mit --gate muss dann jeder die Freigabe erhalten.</translation>
    </message>
    <message>
        <source>The day on which the release was shipped, to see what has escaped.</source>
        <translation>Der Tag der Auslieferung, um zu sehen, was durchgerutscht ist.</translation>
    </message>
    <message>
        <source>What if the bugs with these keys were deferred.</source>
        <translation>Angenommen, die Bugs mit diesen Schlüsseln würden zurückgestellt.</translation>
    </message>
    <message>
        <source>Standard output cannot be written: %1.</source>
        <translation>Die Standardausgabe lässt sich nicht schreiben: %1.</translation>
    </message>
    <message>
        <source>Range exceeded</source>
        <translation>Über dem Bereich</translation>
    </message>
    <message>
        <source>Held out, in %1</source>
        <translation>Zurückgehalten, in %1</translation>
    </message>
    <message>
        <source>At the end of the data, with %1% confidence bounds and a mission of %2:</source>
        <translation>Am Ende der Daten, mit %1-%-Konfidenzgrenzen und einem Einsatz von %2:</translation>
    </message>
    <message>
        <source>Add intervals for the parameters, the faults left, the intensity, the MTBF and the reliability.</source>
        <translation>Intervalle für die Parameter, die übrigen Fehler, die Intensität, die MTBF und die Zuverlässigkeit hinzufügen.</translation>
    </message>
    <message>
        <source>Test whether each model fits the data.</source>
        <translation>Testen, ob jedes Modell zu den Daten passt.</translation>
    </message>
    <message>
        <source>The mission length of the reliability. Default: about one period.</source>
        <translation>Die Einsatzdauer für die Zuverlässigkeit. Vorgabe: etwa eine Periode.</translation>
    </message>
    <message>
        <source>--start-date takes YYYY-MM-DD; not “%1”.</source>
        <translation>--start-date erwartet JJJJ-MM-TT, nicht „%1“.</translation>
    </message>
    <message>
        <source>For numbered days, weeks or months: the day on which the first begins.</source>
        <translation>Für nummerierte Tage, Wochen oder Monate: der Tag, an dem die erste Periode beginnt.</translation>
    </message>
    <message>
        <source>The release time or date of the what-if. Default: the project&apos;s own, or as in the window.</source>
        <translation>Zeitpunkt oder Datum der Freigabe im Was-wäre-wenn. Standard: der des Projekts, sonst wie im Fenster.</translation>
    </message>
    <message>
        <source>%1 has another team without a data set than the project before it, and a project holds only one.</source>
        <translation>%1 hat ein anderes Team ohne Datensatz als das Projekt davor, und ein Projekt enthält nur eines.</translation>
    </message>
</context>
<context>
    <name>CriteriaWording</name>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <comment>in …</comment>
        <translation>
            <numerusform>%Ln Tag</numerusform>
            <numerusform>%Ln Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>No open bugs</source>
        <translation>Keine offenen Bugs</translation>
    </message>
    <message numerus="yes">
        <source>At most %Ln open bug(s)</source>
        <translation>
            <numerusform>Höchstens %Ln offener Bug</numerusform>
            <numerusform>Höchstens %Ln offene Bugs</numerusform>
        </translation>
    </message>
    <message>
        <source>No new bugs in %1</source>
        <translation>%1 lang keine neuen Bugs</translation>
    </message>
    <message numerus="yes">
        <source>At most %Ln new bug(s) in %1</source>
        <translation>
            <numerusform>Höchstens %Ln neuer Bug je %1</numerusform>
            <numerusform>Höchstens %Ln neue Bugs je %1</numerusform>
        </translation>
    </message>
    <message>
        <source>At least %1 of the planned tests run</source>
        <translation>Mindestens %1 der geplanten Tests ausgeführt</translation>
    </message>
    <message>
        <source>At least %1 of the planned tests passed</source>
        <translation>Mindestens %1 der geplanten Tests bestanden</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Open bugs</source>
        <translation>Offene Bugs</translation>
    </message>
    <message>
        <source>New bugs</source>
        <translation>Neue Bugs</translation>
    </message>
    <message>
        <source>Tests run</source>
        <translation>Ausgeführte Tests</translation>
    </message>
    <message>
        <source>Tests passed</source>
        <translation>Bestandene Tests</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(leer)</translation>
    </message>
    <message>
        <source>The data are from today</source>
        <translation>Die Daten sind von heute</translation>
    </message>
    <message numerus="yes">
        <source>The data are at most %Ln day(s) old</source>
        <translation>
            <numerusform>Die Daten sind höchstens %Ln Tag alt</numerusform>
            <numerusform>Die Daten sind höchstens %Ln Tage alt</numerusform>
        </translation>
    </message>
    <message>
        <source>also from earlier releases</source>
        <translation>auch aus früheren Releases</translation>
    </message>
    <message>
        <source>only of this release</source>
        <translation>nur aus diesem Release</translation>
    </message>
    <message>
        <source>Age of the data, in days</source>
        <translation>Alter der Daten in Tagen</translation>
    </message>
    <message>
        <source>A sign-off</source>
        <translation>Eine Abnahme</translation>
    </message>
    <message>
        <source>the export is judged although records are missing</source>
        <translation>der Export wird beurteilt, obwohl Einträge fehlen</translation>
    </message>
    <message>
        <source>the export is complete despite its round number of rows</source>
        <translation>der Export ist trotz seiner runden Zeilenzahl vollständig</translation>
    </message>
    <message>
        <source>what is filtered or left out does not count</source>
        <translation>was gefiltert oder ausgelassen ist, zählt nicht</translation>
    </message>
    <message>
        <source>a criterion may name a value that no record has</source>
        <translation>ein Kriterium darf einen Wert nennen, den kein Eintrag hat</translation>
    </message>
    <message>
        <source>open</source>
        <comment>a status</comment>
        <translation>offen</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>geschlossen</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>verworfen</translation>
    </message>
    <message>
        <source>a bug</source>
        <translation>ein Bug</translation>
    </message>
    <message>
        <source>something else</source>
        <translation>etwas anderes</translation>
    </message>
    <message>
        <source>a later release</source>
        <translation>ein späteres Release</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>old</source>
        <translation>alt</translation>
    </message>
</context>
<context>
    <name>DataCharts</name>
    <message>
        <source>The chart appears once the table holds valid data</source>
        <translation>Erscheint, sobald die Tabelle eine Reihe ergibt</translation>
    </message>
    <message>
        <source>The running total of failures.</source>
        <translation>Die laufende Summe der Ausfälle.</translation>
    </message>
    <message>
        <source>How fast failures came, grouped where the data are dense.</source>
        <translation>Wie schnell Ausfälle auftraten, bei dichten Daten zusammengefasst.</translation>
    </message>
    <message>
        <source>The Laplace test, as it stood at each time. Below the shade, failures are slowing; above it, they are speeding up.</source>
        <translation>Der Laplace-Test, wie er zu jedem Zeitpunkt stand. Unter der Schattierung werden Ausfälle seltener, darüber häufiger.</translation>
    </message>
    <message>
        <source>The mean of all the data up to each time. With growth, failures per unit of time fall, and gaps between them rise.</source>
        <translation>Das Mittel aller Daten bis zu jedem Zeitpunkt. Bei Wachstum sinken die Ausfälle je Zeiteinheit, und ihre Abstände steigen.</translation>
    </message>
    <message>
        <source>Running mean gap, %1</source>
        <translation>Laufender mittlerer Abstand, %1</translation>
    </message>
    <message>
        <source>Running mean %1</source>
        <translation>Laufendes Mittel %1</translation>
    </message>
    <message>
        <source>Failures so far</source>
        <translation>Bisherige Ausfälle</translation>
    </message>
    <message>
        <source>Failures %1</source>
        <translation>Ausfälle %1</translation>
    </message>
    <message>
        <source>Laplace trend</source>
        <translation>Laplace-Trend</translation>
    </message>
    <message>
        <source>Bugs so far</source>
        <translation>Bugs bisher</translation>
    </message>
    <message>
        <source>Bugs %1</source>
        <translation>Bugs %1</translation>
    </message>
</context>
<context>
    <name>DataNotice</name>
    <message>
        <source>Show the Data</source>
        <translation>Daten zeigen</translation>
    </message>
    <message numerus="yes">
        <source>The table has %n invalid cell(s).</source>
        <translation>
            <numerusform>Die Tabelle hat %n ungültige Zelle.</numerusform>
            <numerusform>Die Tabelle hat %n ungültige Zellen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave Out Stray Dates</source>
        <translation>Ausreißerdaten auslassen</translation>
    </message>
</context>
<context>
    <name>DataSections</name>
    <message>
        <source>The data</source>
        <translation>Die Daten</translation>
    </message>
</context>
<context>
    <name>DataWording</name>
    <message>
        <source>%1 failures of %2 records</source>
        <translation>%1 Ausfälle aus %2 Einträgen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln failure time(s)</source>
        <translation>
            <numerusform>%Ln Ausfallzeit</numerusform>
            <numerusform>%Ln Ausfallzeiten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln period(s)</source>
        <translation>
            <numerusform>%Ln Periode</numerusform>
            <numerusform>%Ln Perioden</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of “%2”</source>
        <translation>%1 mit „%2“</translation>
    </message>
    <message>
        <source>by “%1”</source>
        <translation>nach „%1“</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>by the second</source>
        <translation>sekündlich</translation>
    </message>
    <message>
        <source>by the minute</source>
        <translation>minütlich</translation>
    </message>
    <message>
        <source>hourly</source>
        <translation>stündlich</translation>
    </message>
    <message>
        <source>daily</source>
        <translation>täglich</translation>
    </message>
    <message>
        <source>weekly</source>
        <translation>wöchentlich</translation>
    </message>
    <message>
        <source>monthly</source>
        <translation>monatlich</translation>
    </message>
    <message>
        <source>at their exact times</source>
        <translation>zu ihren genauen Zeiten</translation>
    </message>
    <message>
        <source>%1 failures from %2 to %3</source>
        <translation>%1 Ausfälle vom %2 bis %3</translation>
    </message>
    <message>
        <source>%1 failures in %2</source>
        <translation>%1 Ausfälle über %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 working days a week, and %n holiday(s)</source>
        <translation>
            <numerusform>%1 Arbeitstage pro Woche und %n Feiertag</numerusform>
            <numerusform>%1 Arbeitstage pro Woche und %n Feiertage</numerusform>
        </translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>The time of each failure</source>
        <translation>Die Zeit jedes Ausfalls</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Beobachtet</translation>
    </message>
    <message>
        <source>Quiet time</source>
        <translation>Ruhige Zeit</translation>
    </message>
    <message>
        <source>%1 after the last failure</source>
        <translation>%1 nach dem letzten Ausfall</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>Ausgelassen: %1.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1 (Laplace factor of the whole series: %2)</source>
        <translation>%1 (Laplace-Faktor der ganzen Reihe: %2)</translation>
    </message>
    <message>
        <source>%1 bugs of %2 records</source>
        <translation>%1 Bugs aus %2 Einträgen</translation>
    </message>
    <message>
        <source>%1 bugs from %2 to %3</source>
        <translation>%1 Bugs vom %2 bis %3</translation>
    </message>
    <message numerus="yes">
        <source>Counts in %Ln period(s)</source>
        <translation>
            <numerusform>Anzahlen in %Ln Periode</numerusform>
            <numerusform>Anzahlen in %Ln Perioden</numerusform>
        </translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>Tracker</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Abfrage</translation>
    </message>
    <message>
        <source>%1 now, after slowing earlier (Laplace factor of the whole series: %2)</source>
        <translation>%1, nach einem früheren Rückgang (Laplace-Faktor der ganzen Reihe: %2)</translation>
    </message>
</context>
<context>
    <name>DateTrailChart</name>
    <message>
        <source>The likely date, as forecast at each refresh</source>
        <translation>Der voraussichtliche Termin, wie bei jeder Aktualisierung vorhergesagt</translation>
    </message>
    <message>
        <source>Set criteria or a target to follow their likely date from week to week.</source>
        <translation>Setzen Sie Kriterien oder ein Ziel, um den voraussichtlichen Termin von Woche zu Woche zu verfolgen.</translation>
    </message>
    <message>
        <source>After two refreshes that each give a likely date, this chart shows how it moves.</source>
        <translation>Zwei Aktualisierungen mit einem Termin in Sicht zeigen, wie er wandert.</translation>
    </message>
    <message>
        <source>The day of the refresh</source>
        <translation>Tag der Aktualisierung</translation>
    </message>
    <message>
        <source>Likely date</source>
        <translation>Voraussichtlicher Termin</translation>
    </message>
</context>
<context>
    <name>DemonstrationChart</name>
    <message>
        <source>Failures since the start</source>
        <translation>Ausfälle seit dem Beginn</translation>
    </message>
    <message>
        <source>%1 tested</source>
        <translation>%1 getestet</translation>
    </message>
    <message>
        <source>Reject line</source>
        <translation>Ablehnungslinie</translation>
    </message>
    <message>
        <source>Accept line</source>
        <translation>Annahmelinie</translation>
    </message>
    <message>
        <source>The test</source>
        <translation>Der Test</translation>
    </message>
</context>
<context>
    <name>DemonstrationForm</name>
    <message>
        <source>What to show</source>
        <translation>Was nachzuweisen ist</translation>
    </message>
    <message>
        <source>Objective, failures %1</source>
        <translation>Zielwert, Ausfälle %1</translation>
    </message>
    <message>
        <source>The failure intensity that the build must stay below.</source>
        <translation>Die Ausfallintensität, unter der der Stand bleiben muss.</translation>
    </message>
    <message>
        <source>The test</source>
        <translation>Der Test</translation>
    </message>
    <message>
        <source>Or failure-free time, %2</source>
        <translation>Oder ohne Ausfall, %2</translation>
    </message>
    <message>
        <source>For a test in which nothing failed: how long it has run. It is judged in place of the data.</source>
        <translation>Für einen Test ohne Ausfall: wie lange er gelaufen ist. Er wird anstelle der Daten beurteilt.</translation>
    </message>
    <message>
        <source>Risks</source>
        <translation>Risiken</translation>
    </message>
    <message>
        <source>Supplier&apos;s risk</source>
        <translation>Lieferantenrisiko</translation>
    </message>
    <message>
        <source>The chance to reject a build that just meets the objective.</source>
        <translation>Die Wahrscheinlichkeit, einen Stand abzulehnen, der den Zielwert gerade einhält.</translation>
    </message>
    <message>
        <source>Customer&apos;s risk</source>
        <translation>Abnehmerrisiko</translation>
    </message>
    <message>
        <source>The chance to accept a build that fails as many times too often as the ratio says.</source>
        <translation>Die Wahrscheinlichkeit, einen Stand anzunehmen, der um den Trennfaktor zu oft ausfällt.</translation>
    </message>
    <message>
        <source>Discrimination ratio</source>
        <translation>Trennfaktor</translation>
    </message>
    <message>
        <source>How many times the objective a build&apos;s intensity must be for the test to tell it from a good one. The nearer to 1, the longer the test.</source>
        <translation>Das Vielfache des Zielwerts, ab dem der Test einen Stand von einem guten unterscheidet. Je näher an 1, desto länger der Test.</translation>
    </message>
    <message>
        <source>Test of fixed length</source>
        <translation>Test fester Dauer</translation>
    </message>
    <message>
        <source>Failures allowed</source>
        <translation>Erlaubte Ausfälle</translation>
    </message>
    <message>
        <source>The test is passed with at most this many.</source>
        <translation>Mit höchstens so vielen ist der Test bestanden.</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Sicherheit</translation>
    </message>
    <message>
        <source>The confidence with which a passed test shows that the objective is met.</source>
        <translation>Die Sicherheit, mit der ein bestandener Test zeigt, dass der Zielwert eingehalten ist.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>When the build was frozen. Earlier failures do not count.</source>
        <translation>Wann der Stand eingefroren wurde. Frühere Ausfälle zählen nicht.</translation>
    </message>
</context>
<context>
    <name>DemonstrationSections</name>
    <message>
        <source>Demonstration</source>
        <translation>Nachweis</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Zielwert</translation>
    </message>
    <message>
        <source>Supplier&apos;s risk</source>
        <translation>Lieferantenrisiko</translation>
    </message>
    <message>
        <source>Customer&apos;s risk</source>
        <translation>Abnehmerrisiko</translation>
    </message>
    <message>
        <source>Discrimination ratio</source>
        <translation>Trennfaktor</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Tested</source>
        <translation>Getestet</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Entscheidung</translation>
    </message>
    <message>
        <source>Failures counted</source>
        <translation>Gezählte Ausfälle</translation>
    </message>
    <message>
        <source>Accepts from</source>
        <translation>Annahme ab</translation>
    </message>
    <message>
        <source>Still needed</source>
        <translation>Noch nötig</translation>
    </message>
    <message>
        <source>Test of fixed length</source>
        <translation>Test fester Dauer</translation>
    </message>
    <message>
        <source>Failures allowed</source>
        <translation>Erlaubte Ausfälle</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Sicherheit</translation>
    </message>
    <message>
        <source>Lines of the demonstration</source>
        <translation>Linien des Nachweises</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Ausfälle</translation>
    </message>
    <message>
        <source>Rejects until</source>
        <translation>Ablehnung bis</translation>
    </message>
</context>
<context>
    <name>DemonstrationWording</name>
    <message>
        <source>If nothing fails, a test accepts the objective of %1 after %2.</source>
        <translation>Fällt nichts aus, genügen %2 für die Annahme beim Zielwert %1.</translation>
    </message>
    <message>
        <source>Continue: %1 in %2 neither accepts nor rejects the objective of %3. It takes another %4 without a failure to accept.</source>
        <translation>Weitertesten: Das Ergebnis (%1, %2) entscheidet beim Zielwert %3 noch nichts. Zur Annahme braucht es noch %4 ohne Ausfall.</translation>
    </message>
    <message>
        <source>Accept: with %1 in %2, the test has accepted the objective of %3.</source>
        <translation>Annehmen: Das Ergebnis (%1, %2) führt beim Zielwert %3 zur Annahme.</translation>
    </message>
    <message>
        <source>Reject: with %1 in %2, the test has shown that the objective of %3 is missed.</source>
        <translation>Ablehnen: Das Ergebnis (%1, %2) zeigt, dass der Zielwert %3 verfehlt wird.</translation>
    </message>
    <message>
        <source>What came later does not count: %1.</source>
        <translation>Was danach kam, zählt nicht: %1.</translation>
    </message>
    <message>
        <source>To test a corrected build, move the start to when it was frozen.</source>
        <translation>Ein korrigierter Stand braucht einen neuen Beginn.</translation>
    </message>
    <message>
        <source>The time without a failure was typed in, and is judged in place of the data, which hold %1.</source>
        <translation>Die Zeit ohne Ausfall wurde eingetippt und wird anstelle der Daten (%1) beurteilt.</translation>
    </message>
    <message>
        <source>The start lies inside a period. All of that period&apos;s failures are counted.</source>
        <translation>Der Beginn liegt innerhalb einer Periode. Alle Ausfälle dieser Periode werden gezählt.</translation>
    </message>
    <message>
        <source>The reject line may have been crossed inside a period (ending %1), if its failures came early in it. Only their exact times can tell.</source>
        <translation>Die Ablehnungslinie kann innerhalb einer Periode (Ende: %1) überschritten worden sein, falls deren Ausfälle früh kamen. Das zeigen nur ihre genauen Zeiten.</translation>
    </message>
    <message>
        <source>Since the test accepted, failures have come faster than the objective allows: %1 in %2. If the build has changed, move the start.</source>
        <translation>Seit der Annahme kamen Ausfälle schneller, als der Zielwert erlaubt (%1, %2). Hat sich der Stand geändert, verschieben Sie den Beginn.</translation>
    </message>
    <message>
        <source>A build that just meets the objective is rejected with a chance of about %1%, and one that fails %2 times as often is accepted with a chance of about %3%. The test assumes a frozen build, used as it will be in the field.</source>
        <translation>Ein Stand, der den Zielwert gerade einhält, wird zu etwa %1 % abgelehnt, und einer, der %2-mal so oft ausfällt, zu etwa %3 % angenommen. Der Test setzt einen eingefrorenen Stand voraus, der wie im Feld benutzt wird.</translation>
    </message>
    <message>
        <source>A test of fixed length that allows %1 needs %2 to show the objective of %3 with %4% confidence.</source>
        <translation>Ein Test fester Dauer (erlaubt: %1) braucht %2, um den Zielwert %3 mit %4 % Sicherheit nachzuweisen.</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Entscheidung</translation>
    </message>
    <message>
        <source>The first line that the failures cross decides.</source>
        <translation>Die erste Linie, die die Ausfälle überschreiten, entscheidet.</translation>
    </message>
    <message>
        <source>Failures counted</source>
        <translation>Gezählte Ausfälle</translation>
    </message>
    <message>
        <source>From the start to the decision, or else to today.</source>
        <translation>Vom Beginn bis zur Entscheidung, sonst bis heute.</translation>
    </message>
    <message>
        <source>Still needed</source>
        <translation>Noch nötig</translation>
    </message>
    <message>
        <source>The further time without a failure after which the test accepts.</source>
        <translation>Die weitere Zeit ohne Ausfall, nach der der Test annimmt.</translation>
    </message>
    <message>
        <source>no line crossed yet</source>
        <translation>noch keine Linie überschritten</translation>
    </message>
    <message>
        <source>in %1 of testing</source>
        <translation>Testdauer: %1</translation>
    </message>
    <message>
        <source>without a failure, until %1</source>
        <translation>ohne Ausfall, bis %1</translation>
    </message>
    <message>
        <source>Test of fixed length</source>
        <translation>Test fester Dauer</translation>
    </message>
    <message>
        <source>allowing %1, at %2% confidence</source>
        <translation>erlaubt: %1; Sicherheit %2 %</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Zielwert</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Supplier&apos;s risk</source>
        <translation>Lieferantenrisiko</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Customer&apos;s risk</source>
        <translation>Abnehmerrisiko</translation>
    </message>
    <message>
        <source>Discrimination ratio</source>
        <translation>Trennfaktor</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Annehmen</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weitertesten</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Ablehnen</translation>
    </message>
    <message>
        <source>under %1 %2</source>
        <comment>an objective: under 2 per week</comment>
        <translation>unter %1 %2</translation>
    </message>
    <message>
        <source>no failure</source>
        <translation>kein Ausfall</translation>
    </message>
    <message>
        <source>%1 failure</source>
        <translation>%1 Ausfall</translation>
    </message>
    <message>
        <source>%1 failures</source>
        <translation>%1 Ausfälle</translation>
    </message>
    <message>
        <source>%1 from the start</source>
        <translation>%1 nach dem Beginn</translation>
    </message>
</context>
<context>
    <name>EditorColumns</name>
    <message>
        <source>Counted</source>
        <translation>Gezählt</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no: by hand</source>
        <translation>nein: von Hand</translation>
    </message>
    <message>
        <source>no: pull request</source>
        <translation>nein: Pull Request</translation>
    </message>
    <message>
        <source>no: not a defect</source>
        <translation>nein: kein Fehler</translation>
    </message>
    <message>
        <source>no: enhancement</source>
        <translation>nein: Erweiterung</translation>
    </message>
    <message>
        <source>no: rejected</source>
        <translation>nein: abgelehnt</translation>
    </message>
    <message>
        <source>no: low level</source>
        <translation>nein: niedrige Stufe</translation>
    </message>
    <message>
        <source>no: filtered</source>
        <translation>nein: gefiltert</translation>
    </message>
    <message>
        <source>no: undated</source>
        <translation>nein: ohne Datum</translation>
    </message>
    <message>
        <source>no: too early</source>
        <translation>nein: zu früh</translation>
    </message>
    <message>
        <source>no: too late</source>
        <translation>nein: zu spät</translation>
    </message>
    <message>
        <source>no: repeat</source>
        <translation>nein: Wiederholung</translation>
    </message>
    <message>
        <source>Period end</source>
        <translation>Periodenende</translation>
    </message>
    <message>
        <source>Failure time</source>
        <translation>Ausfallzeit</translation>
    </message>
    <message>
        <source>Period length</source>
        <translation>Periodenlänge</translation>
    </message>
    <message>
        <source>Time since last</source>
        <translation>Zeit seit dem letzten</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Ausfälle</translation>
    </message>
    <message>
        <source>Running total</source>
        <translation>Laufende Summe</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Worked out from the other columns</source>
        <translation>Aus den anderen Spalten berechnet</translation>
    </message>
    <message>
        <source>A number of tests, in each period or so far</source>
        <translation>Eine Anzahl von Tests, je Periode oder bisher</translation>
    </message>
    <message>
        <source>Not used as an activity until every period has a number</source>
        <translation>Zählt erst als Aktivität, wenn jede Periode eine Zahl hat</translation>
    </message>
    <message>
        <source>The effort spent in each period</source>
        <translation>Der Aufwand in jeder Periode</translation>
    </message>
    <message>
        <source>The effort spent so far</source>
        <translation>Der bisherige Aufwand</translation>
    </message>
    <message>
        <source>The faults fixed in each period</source>
        <translation>Die in jeder Periode behobenen Fehler</translation>
    </message>
    <message>
        <source>The faults fixed so far</source>
        <translation>Die bisher behobenen Fehler</translation>
    </message>
    <message>
        <source>With a number for each period, this is an activity for the covariate models</source>
        <translation>Mit einer Zahl für jede Periode ist dies eine Aktivität für die Kovariatenmodelle</translation>
    </message>
    <message>
        <source>no: other release</source>
        <translation>nein: andere Version</translation>
    </message>
</context>
<context>
    <name>FitCharts</name>
    <message>
        <source>Failure times have no periods</source>
        <translation>Ausfallzeiten haben keine Perioden</translation>
    </message>
    <message>
        <source>Needs a total, and this fit gives none</source>
        <translation>Braucht eine Gesamtzahl, und diese Anpassung liefert keine</translation>
    </message>
    <message>
        <source>Not part of this model</source>
        <translation>Nicht Teil dieses Modells</translation>
    </message>
    <message>
        <source>change</source>
        <translation>Wechsel</translation>
    </message>
    <message>
        <source>peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>m(t) as %1 varies</source>
        <translation>m(t), wenn %1 variiert</translation>
    </message>
    <message>
        <source>This parameter is held</source>
        <translation>Dieser Parameter ist festgehalten</translation>
    </message>
    <message>
        <source>Its interval is open at both ends</source>
        <translation>Sein Intervall ist an beiden Enden offen</translation>
    </message>
    <message>
        <source>%1; own scale</source>
        <translation>%1; eigene Skala</translation>
    </message>
    <message>
        <source>Residuals; own scale</source>
        <translation>Residuen; eigene Skala</translation>
    </message>
</context>
<context>
    <name>FitColumns</name>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Faults in all, found or not.</source>
        <translation>Alle Fehler, ob gefunden oder nicht.</translation>
    </message>
    <message>
        <source>Left now</source>
        <translation>Rest jetzt</translation>
    </message>
    <message>
        <source>Faults still hidden at the end of the data.</source>
        <translation>Am Ende der Daten noch verborgene Fehler.</translation>
    </message>
    <message>
        <source>%1% range</source>
        <translation>%1-%-Bereich</translation>
    </message>
    <message>
        <source>The interval for the faults left, if this model is the true one. Real uncertainty is wider.</source>
        <translation>Das Intervall der Restfehler, falls dieses Modell das wahre ist. Die wirkliche Unsicherheit ist größer.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>ln L</source>
        <translation>ln L</translation>
    </message>
    <message>
        <source>Log-likelihood: how probable the model makes the data. Higher is better.</source>
        <translation>Log-Likelihood: wie wahrscheinlich das Modell die Daten macht. Höher ist besser.</translation>
    </message>
    <message>
        <source>Left at release</source>
        <translation>Rest bei Freigabe</translation>
    </message>
    <message>
        <source>Faults still hidden at the release time.</source>
        <translation>Bei der Freigabe noch verborgene Fehler.</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensität</translation>
    </message>
    <message>
        <source>Failures %1 at the release time.</source>
        <translation>Ausfälle %1 bei der Freigabe.</translation>
    </message>
    <message>
        <source>MTBF</source>
        <translation>MTBF</translation>
    </message>
    <message>
        <source>Mean time between failures at the release time, in %1.</source>
        <translation>Mittlere Zeit zwischen Ausfällen bei der Freigabe (%1).</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>The chance of no failure during a mission that starts at the release time.</source>
        <translation>Die Wahrscheinlichkeit, dass ein Einsatz ab der Freigabe ohne Ausfall verläuft.</translation>
    </message>
    <message>
        <source>already</source>
        <translation>bereits</translation>
    </message>
    <message>
        <source>in %1 (%2)</source>
        <translation>noch %1 (%2)</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>bei %1</translation>
    </message>
    <message>
        <source>“Out of reach” means never, or only after %1 times the testing so far.</source>
        <translation>„Unerreichbar“ heißt: nie, oder erst nach dem %1-Fachen der bisherigen Testdauer.</translation>
    </message>
    <message>
        <source>Failures in the next %1</source>
        <translation>Ausfälle über weitere %1</translation>
    </message>
    <message>
        <source>The failures that are expected if testing goes on as before.</source>
        <translation>Erwartet, wenn wie bisher weitergetestet wird.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more failure(s)</source>
        <translation>
            <numerusform>%Ln weiterer Ausfall</numerusform>
            <numerusform>%Ln weitere Ausfälle</numerusform>
        </translation>
    </message>
    <message>
        <source>When that many more are expected. %1</source>
        <translation>Wann so viele weitere zu erwarten sind. %1</translation>
    </message>
    <message>
        <source>never: fewer are left</source>
        <translation>nie: es sind weniger übrig</translation>
    </message>
    <message>
        <source>out of reach</source>
        <translation>unerreichbar</translation>
    </message>
    <message>
        <source>Target met</source>
        <translation>Ziel erreicht</translation>
    </message>
    <message>
        <source>When the target is met, and stays met. %1</source>
        <translation>Wann das Ziel erreicht ist und erreicht bleibt. %1</translation>
    </message>
    <message>
        <source>needs a total</source>
        <translation>braucht eine Gesamtzahl</translation>
    </message>
    <message>
        <source>Widened</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>That range, widened by the root of the dispersion where failures come in bursts. It does not make up for a curve of the wrong shape.</source>
        <translation>Dieser Bereich, um die Wurzel der Dispersion erweitert, wenn Ausfälle in Schüben kommen. Eine Kurve der falschen Form gleicht das nicht aus.</translation>
    </message>
    <message>
        <source>Fit p</source>
        <translation>p</translation>
    </message>
    <message>
        <source>The test of fit: how often data that come from this model stray as far from its curve as these do. Below 0.05 the model is rejected.</source>
        <translation>Der Anpassungstest: wie oft Daten aus diesem Modell so weit von seiner Kurve abweichen wie diese. Unter 0,05 wird das Modell verworfen.</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>How much the counts scatter about the curve, as a multiple of what chance would give.</source>
        <translation>Wie stark die Anzahlen um die Kurve streuen, als Vielfaches dessen, was der Zufall ergäbe.</translation>
    </message>
    <message>
        <source>Akaike weight: this model&apos;s share of the evidence among those compared. A fit that does not bound its total gets none, and nor does a copy of another model&apos;s curve.</source>
        <translation>Akaike-Gewicht: der Anteil dieses Modells an der Evidenz unter den verglichenen. Eine Anpassung, die ihre Gesamtzahl nicht eingrenzt, erhält keines, ebenso wenig eine Kopie der Kurve eines anderen Modells.</translation>
    </message>
    <message>
        <source>copy</source>
        <comment>of another model</comment>
        <translation>Kopie</translation>
    </message>
    <message>
        <source>† This curve was drawn through the data, so its measures flatter it. Only the backtest can rank it.</source>
        <translation>† Diese Kurve wurde durch die Daten gelegt, daher schmeicheln ihr die Maße. Nur der Rücktest kann sie einordnen.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>The fitted parameters. The column sorts by how many were estimated.</source>
        <translation>Die angepassten Parameter. Die Spalte sortiert nach der Zahl der geschätzten Parameter.</translation>
    </message>
    <message>
        <source>The bounds are at %1% confidence if the model is true, and either one alone is at %2%.</source>
        <translation>Die Grenzen gelten mit %1 % Konfidenz, wenn das Modell wahr ist, und jede für sich mit %2 %.</translation>
    </message>
    <message>
        <source>Intensity bounds</source>
        <translation>Intensitätsgrenzen</translation>
    </message>
    <message>
        <source>MTBF bounds</source>
        <translation>MTBF-Grenzen</translation>
    </message>
    <message>
        <source>MTBF, widened</source>
        <translation>MTBF, erweitert</translation>
    </message>
    <message>
        <source>The bounds on the MTBF, widened by the root of the dispersion where failures come in bursts.</source>
        <translation>Die Grenzen der MTBF, um die Wurzel der Dispersion erweitert, wo Ausfälle gehäuft auftreten.</translation>
    </message>
    <message>
        <source>Reliability bounds</source>
        <translation>Zuverlässigkeitsgrenzen</translation>
    </message>
</context>
<context>
    <name>FitWording</name>
    <message>
        <source>Rejected, %1</source>
        <translation>Verworfen, %1</translation>
    </message>
    <message>
        <source>Fits, %1</source>
        <translation>Passt, %1</translation>
    </message>
    <message>
        <source>Test of fit: %1.</source>
        <translation>Anpassungstest: %1.</translation>
    </message>
    <message>
        <source>The dispersion is %1; chance alone gives about 1.</source>
        <translation>Die Dispersion beträgt %1; der Zufall allein ergibt etwa 1.</translation>
    </message>
    <message>
        <source>The Cramér-von Mises statistic of MIL-HDBK-189 is %1.</source>
        <translation>Die Cramér-von-Mises-Statistik nach MIL-HDBK-189 beträgt %1.</translation>
    </message>
    <message>
        <source>%1 faults left of %2.</source>
        <translation>%1 von %2 Fehlern übrig.</translation>
    </message>
    <message>
        <source>Range: %1.</source>
        <translation>Bereich: %1.</translation>
    </message>
    <message>
        <source>If this model is true: %1.</source>
        <translation>Falls dieses Modell stimmt: %1.</translation>
    </message>
    <message>
        <source>Widened by the dispersion: %1.</source>
        <translation>Um die Dispersion erweitert: %1.</translation>
    </message>
    <message>
        <source>The test of fit rejects every model that was tested, so do not rely on their totals or ranges.</source>
        <translation>Der Anpassungstest verwirft jedes geprüfte Modell; verlassen Sie sich daher nicht auf deren Gesamtzahlen oder Bereiche.</translation>
    </message>
    <message>
        <source>The test of fit rejects %1 of the %2 models tested.</source>
        <translation>Der Anpassungstest verwirft %1 der %2 geprüften Modelle.</translation>
    </message>
    <message>
        <source>Phase, as found</source>
        <translation>Phase, wie gefunden</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>First rate</source>
        <translation>Anfangsrate</translation>
    </message>
    <message>
        <source>no growth</source>
        <translation>kein Wachstum</translation>
    </message>
    <message>
        <source>Also known as: %1.</source>
        <translation>Auch bekannt als: %1.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>This model has no test of fit, so judge it by the backtest.</source>
        <translation>Dieses Modell hat keinen Anpassungstest; beurteilen Sie es daher nach dem Rücktest.</translation>
    </message>
    <message>
        <source>On these data its curve is that of %1, so it gets no weight of its own.</source>
        <translation>Auf diesen Daten ist seine Kurve die von %1, daher erhält es kein eigenes Gewicht.</translation>
    </message>
    <message>
        <source>Faults left today: %1 by these models</source>
        <translation>Heute übrige Fehler: %1 nach diesen Modellen</translation>
    </message>
    <message>
        <source>Faults left today: %1 by the models that pass</source>
        <translation>Heute übrige Fehler: %1 nach den bestandenen Modellen</translation>
    </message>
    <message>
        <source>%1. The Overview gives no figure: a model assumes that failures die away, and the data do not yet show it.</source>
        <translation>%1. Die Übersicht nennt keine Zahl: Ein Modell nimmt an, dass die Ausfälle abklingen, und die Daten zeigen das noch nicht.</translation>
    </message>
    <message>
        <source>%1, and %2 (%3 to %4) by the forecast behind the Overview.</source>
        <translation>%1 und %2 (%3 bis %4) nach der Prognose der Übersicht.</translation>
    </message>
    <message>
        <source>A model extends its own curve, while that forecast goes by how real tests went on.</source>
        <translation>Ein Modell verlängert seine Kurve, jene Prognose richtet sich nach dem Verlauf echter Tests.</translation>
    </message>
    <message>
        <source>That forecast uses %1 alone, with a range that allows for the model being wrong.</source>
        <translation>Jene Prognose nutzt allein %1, mit einem Bereich, der einen Irrtum des Modells einrechnet.</translation>
    </message>
    <message>
        <source>These data are too few for any model that has a test of fit.</source>
        <translation>Diese Daten reichen für kein Modell mit Anpassungstest aus.</translation>
    </message>
    <message>
        <source>No model passes the test of fit on these data. Mark the code drops or fit only the later data, and meanwhile go by the recommended forecast, which assumes no curve.</source>
        <translation>Kein Modell besteht auf diesen Daten den Anpassungstest. Markieren Sie die Phasen oder passen Sie nur die späteren Daten an, und richten Sie sich bis dahin nach der empfohlenen Prognose, die keine Kurve voraussetzt.</translation>
    </message>
</context>
<context>
    <name>ForecastCharts</name>
    <message>
        <source>Failures found, and the forecast with its 90% range</source>
        <translation>Gefundene Ausfälle und die Prognose mit ihrem 90-%-Bereich</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>Noch keine Ergebnisse</translation>
    </message>
    <message>
        <source>None of these models gave one</source>
        <translation>Keines dieser Modelle lieferte einen Wert</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>failures</source>
        <translation>Ausfälle</translation>
    </message>
    <message>
        <source>What each model, fitted up to the cut-off, expected the count to be today. The grey line is what it is.</source>
        <translation>Welchen heutigen Stand jedes Modell erwartete, angepasst bis zum Stichtag. Die graue Linie ist der tatsächliche.</translation>
    </message>
    <message>
        <source>The faults in all, as estimated at each cut-off. An estimate that keeps rising has not settled.</source>
        <translation>Die Gesamtzahl der Fehler, wie sie an jedem Stichtag geschätzt wurde. Eine Schätzung, die weiter steigt, hat sich nicht gefestigt.</translation>
    </message>
    <message>
        <source>When the Overview&apos;s target would be met, as predicted at each cut-off. A rising line is a slipping date.</source>
        <translation>Wann das Ziel der Übersicht erreicht würde, wie an jedem Stichtag vorhergesagt. Eine steigende Linie ist ein rutschender Termin.</translation>
    </message>
    <message>
        <source>The error of each forecast, by the failures that the model had seen.</source>
        <translation>Der Fehler jeder Prognose, nach den Ausfällen, die das Modell gesehen hatte.</translation>
    </message>
    <message>
        <source>Each model&apos;s mean error, by the computing time of its backtest.</source>
        <translation>Der mittlere Fehler jedes Modells, nach der Rechenzeit seines Rücktests.</translation>
    </message>
    <message>
        <source>An unbiased model follows the diagonal. Above it, a model expected too many failures; below it, too few.</source>
        <translation>Ein unverzerrtes Modell folgt der Diagonale. Darüber hat es zu viele Ausfälle erwartet, darunter zu wenige.</translation>
    </message>
    <message>
        <source>Today&apos;s count, as forecast at each cut-off</source>
        <translation>Heutiger Stand, prognostiziert je Stichtag</translation>
    </message>
    <message>
        <source>Estimated total, by cut-off</source>
        <translation>Geschätzte Gesamtzahl, je Stichtag</translation>
    </message>
    <message>
        <source>Predicted target date, by cut-off</source>
        <translation>Vorhergesagter Zieltermin, je Stichtag</translation>
    </message>
    <message>
        <source>Predicted target time, by cut-off</source>
        <translation>Vorhergesagte Zielzeit, je Stichtag</translation>
    </message>
    <message>
        <source>Error, by failures seen</source>
        <translation>Fehler, nach gesehenen Ausfällen</translation>
    </message>
    <message>
        <source>Error, by computing time</source>
        <translation>Fehler, nach Rechenzeit</translation>
    </message>
    <message>
        <source>u-plot</source>
        <translation>u-Plot</translation>
    </message>
</context>
<context>
    <name>Glossary</name>
    <message>
        <source>%1, in a backtest</source>
        <translation>%1, im Rücktest</translation>
    </message>
    <message>
        <source>Status “%1”</source>
        <translation>Status „%1“</translation>
    </message>
    <message>
        <source>Activity, covariate</source>
        <translation>Aktivität, Kovariate</translation>
    </message>
    <message>
        <source>A column of the testing done in each period, such as test hours or reviews. The activity models measure what each one finds.</source>
        <translation>Eine Spalte mit der Testarbeit jeder Periode, etwa Teststunden oder Reviews. Die Aktivitätsmodelle messen, was jede davon findet.</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>Rücktest</translation>
    </message>
    <message>
        <source>Fitting a model to the earlier data only, and checking its forecast against what came later.</source>
        <translation>Ein Modell nur an die früheren Daten anpassen und seine Prognose an dem prüfen, was danach kam.</translation>
    </message>
    <message>
        <source>Break-even gain</source>
        <translation>Gewinnschwelle</translation>
    </message>
    <message>
        <source>The least share of extra faults that a tool must find to pay for itself.</source>
        <translation>Der kleinste Anteil zusätzlicher Fehler, den ein Werkzeug finden muss, um sich zu lohnen.</translation>
    </message>
    <message>
        <source>Change point</source>
        <translation>Wechselpunkt</translation>
    </message>
    <message>
        <source>The time at which faults began to be found faster or slower, as after a new tool.</source>
        <translation>Der Zeitpunkt, ab dem Fehler schneller oder langsamer gefunden wurden, etwa nach einem neuen Werkzeug.</translation>
    </message>
    <message>
        <source>Escaped fault</source>
        <translation>Entwichener Fehler</translation>
    </message>
    <message>
        <source>One that is still in the product at the release.</source>
        <translation>Einer, der bei der Freigabe noch im Produkt steckt.</translation>
    </message>
    <message>
        <source>Failure and fault</source>
        <translation>Ausfall und Fehler</translation>
    </message>
    <message>
        <source>A fault is a flaw in the product, and a failure is the event that shows it. The models count one failure for each fault.</source>
        <translation>Ein Fehler ist ein Mangel im Produkt, ein Ausfall das Ereignis, das ihn zeigt. Die Modelle zählen einen Ausfall je Fehler.</translation>
    </message>
    <message>
        <source>Growth model</source>
        <translation>Wachstumsmodell</translation>
    </message>
    <message>
        <source>A curve for the running total of failures, which flattens as fewer faults are left to find.</source>
        <translation>Eine Kurve für die laufende Summe der Ausfälle, die abflacht, je weniger Fehler noch zu finden sind.</translation>
    </message>
    <message>
        <source>Interval and range</source>
        <translation>Intervall und Bereich</translation>
    </message>
    <message>
        <source>An interval tells how far the data leave a figure open if its model is true. The range of a forecast also allows for the model being off.</source>
        <translation>Ein Intervall sagt, wie weit die Daten eine Zahl offenlassen, falls ihr Modell stimmt. Der Bereich einer Prognose berücksichtigt auch, dass das Modell danebenliegen kann.</translation>
    </message>
    <message>
        <source>Laplace factor</source>
        <translation>Laplace-Faktor</translation>
    </message>
    <message>
        <source>A test of the trend. Below −1.96 failures are slowing; above 1.96 they are speeding up.</source>
        <translation>Ein Test des Trends. Unter −1,96 werden Ausfälle seltener, über 1,96 häufiger.</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Kleinste Quadrate</translation>
    </message>
    <message>
        <source>A way to fit that keeps the curve close to the running total.</source>
        <translation>Ein Anpassungsverfahren, das die Kurve nah an der laufenden Summe hält.</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>Lebensdauer</translation>
    </message>
    <message>
        <source>The time, counted from the start of testing, after which failures no longer matter.</source>
        <translation>Die Zeit ab Testbeginn, nach der Ausfälle keine Rolle mehr spielen.</translation>
    </message>
    <message>
        <source>Maximum likelihood</source>
        <translation>Maximum Likelihood</translation>
    </message>
    <message>
        <source>A way to fit that makes the failures seen as probable as they can be. It is the usual choice.</source>
        <translation>Ein Anpassungsverfahren, das die beobachteten Ausfälle so wahrscheinlich wie möglich macht. Es ist die übliche Wahl.</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>Einsatz</translation>
    </message>
    <message>
        <source>The stretch of use that should pass without a failure.</source>
        <translation>Die Nutzungsdauer, die ohne Ausfall verlaufen soll.</translation>
    </message>
    <message>
        <source>Recommended forecast</source>
        <translation>Empfohlene Prognose</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>A named set of costs and targets, under which a release or a team is planned.</source>
        <translation>Ein benannter Satz von Kosten und Zielen, unter denen eine Freigabe oder ein Team geplant wird.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>What must hold before a release, such as fewer than two failures a week.</source>
        <translation>Was vor einer Freigabe gelten muss, etwa weniger als zwei Ausfälle pro Woche.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>A model&apos;s share of the evidence among the ticked ones, by its AIC.</source>
        <translation>Der Anteil eines Modells an der Evidenz unter den angehakten, nach seinem AIC.</translation>
    </message>
    <message>
        <source>Within the noise</source>
        <translation>Im Rauschen</translation>
    </message>
    <message>
        <source>So close in cost that the simulation cannot tell which team is cheaper.</source>
        <translation>In den Kosten so nah, dass die Simulation nicht sagen kann, welches Team günstiger ist.</translation>
    </message>
    <message>
        <source>How tests, releases and products that looked like this one went on, as learned from real histories.</source>
        <translation>Wie es bei ähnlichen Tests, Releases und Produkten weiterging, gelernt aus echten Verläufen.</translation>
    </message>
    <message>
        <source>Code drop, phase</source>
        <translation>Codelieferung, Phase</translation>
    </message>
    <message>
        <source>New code brings new faults. The model Phases starts a fresh curve at each drop.</source>
        <translation>Neuer Code bringt neue Fehler. Das Modell Phasen beginnt bei jeder Lieferung eine neue Kurve.</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>How much more the counts scatter than a model allows. Above 1, its intervals are too narrow.</source>
        <translation>Wie viel stärker die Anzahlen streuen, als ein Modell zulässt. Über 1 sind seine Intervalle zu eng.</translation>
    </message>
    <message>
        <source>Likely date</source>
        <translation>Voraussichtlicher Termin</translation>
    </message>
    <message>
        <source>The first day on which the criteria and the targets are as likely as not to be met.</source>
        <translation>Der erste Tag, an dem Kriterien und Ziele mit 50 % Wahrscheinlichkeit erfüllt sind.</translation>
    </message>
    <message>
        <source>Test of fit</source>
        <translation>Anpassungstest</translation>
    </message>
    <message>
        <source>Whether a model could have given the data. One that is rejected does not describe them.</source>
        <translation>Ob ein Modell die Daten hervorgebracht haben könnte. Ein verworfenes beschreibt sie nicht.</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>Nachweis</translation>
    </message>
    <message>
        <source>A test of a frozen build against an objective, which ends in accept or reject. It fits no model, and needs no failure.</source>
        <translation>Ein Test eines eingefrorenen Stands gegen einen Zielwert, der mit Annahme oder Ablehnung endet. Er passt kein Modell an und braucht keinen Ausfall.</translation>
    </message>
</context>
<context>
    <name>GlossaryDialog</name>
    <message>
        <source>Glossary</source>
        <translation>Glossar</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>No term matches.</source>
        <translation>Kein Begriff passt.</translation>
    </message>
</context>
<context>
    <name>MeaningsForm</name>
    <message>
        <source>your answer</source>
        <translation>Ihre Antwort</translation>
    </message>
    <message>
        <source>the tracker</source>
        <translation>der Tracker</translation>
    </message>
    <message>
        <source>a known word</source>
        <translation>ein bekanntes Wort</translation>
    </message>
    <message>
        <source>a guess, by dates</source>
        <translation>vermutet, nach den Daten</translation>
    </message>
    <message>
        <source>a guess</source>
        <translation>vermutet</translation>
    </message>
</context>
<context>
    <name>MeetingSections</name>
    <message numerus="yes">
        <source>And %Ln more. The workbook has them all.</source>
        <translation>
            <numerusform>Und %Ln weiterer. Die Arbeitsmappe enthält alle.</numerusform>
            <numerusform>Und %Ln weitere. Die Arbeitsmappe enthält alle.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more question(s) are open.</source>
        <translation>
            <numerusform>%Ln weitere Frage ist offen.</numerusform>
            <numerusform>%Ln weitere Fragen sind offen.</numerusform>
        </translation>
    </message>
    <message>
        <source>These criteria are examples, and give no verdict.</source>
        <translation>Diese Kriterien sind Beispiele und ergeben kein Urteil.</translation>
    </message>
    <message>
        <source>Bugs that the example criteria count</source>
        <translation>Bugs, die die Beispielkriterien zählen</translation>
    </message>
    <message>
        <source>Bugs that block</source>
        <translation>Blockierende Bugs</translation>
    </message>
    <message>
        <source>Planned for a later release, and so not counted: %1.</source>
        <translation>Für ein späteres Release geplant und daher nicht gezählt: %1.</translation>
    </message>
    <message>
        <source>Waivers</source>
        <translation>Ausnahmen</translation>
    </message>
    <message>
        <source>What to keep in mind</source>
        <translation>Was zu bedenken ist</translation>
    </message>
    <message numerus="yes">
        <source>The full report has %Ln more warning(s).</source>
        <translation>
            <numerusform>Der volle Bericht enthält %Ln weitere Warnung.</numerusform>
            <numerusform>Der volle Bericht enthält %Ln weitere Warnungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Open bugs</source>
        <translation>Offene Bugs</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Schweregrad</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Zuständig</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Why it counts</source>
        <translation>Warum er zählt</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Kriterium</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Alle Produkte</translation>
    </message>
</context>
<context>
    <name>MeetingWording</name>
    <message>
        <source>Go</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Warten</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Kein Urteil</translation>
    </message>
    <message>
        <source>Release %1</source>
        <translation>Release %1</translation>
    </message>
    <message numerus="yes">
        <source>Go, with %Ln bug(s) waived</source>
        <translation>
            <numerusform>Freigabe, %Ln Bug ausgenommen</numerusform>
            <numerusform>Freigabe, %Ln Bugs ausgenommen</numerusform>
        </translation>
    </message>
    <message>
        <source>All releases</source>
        <translation>Alle Releases</translation>
    </message>
    <message>
        <source>Bugs filtered to %1</source>
        <translation>Bugs gefiltert auf %1</translation>
    </message>
    <message>
        <source>%1, as of %2</source>
        <translation>%1, Stand %2</translation>
    </message>
    <message>
        <source>%1, as of the day of the export</source>
        <translation>%1, Stand am Tag des Exports</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>the verdict, and its subject</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Set your criteria to get a verdict.</source>
        <translation>Setzen Sie Ihre Kriterien, um ein Urteil zu erhalten.</translation>
    </message>
    <message>
        <source>Your criterion holds.</source>
        <translation>Ihr Kriterium ist erfüllt.</translation>
    </message>
    <message>
        <source>All your criteria hold.</source>
        <translation>Alle Ihre Kriterien sind erfüllt.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing is known to block the release, but that depends on %n answer(s).</source>
        <translation>
            <numerusform>Nichts Bekanntes blockiert das Release, doch das hängt von %n Antwort ab.</numerusform>
            <numerusform>Nichts Bekanntes blockiert das Release, doch das hängt von %n Antworten ab.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more criteria fail.</source>
        <translation>
            <numerusform>%n weiteres Kriterium ist nicht erfüllt.</numerusform>
            <numerusform>%n weitere Kriterien sind nicht erfüllt.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” does not hold yet.</source>
        <translation>„%1“ ist noch nicht erfüllt.</translation>
    </message>
    <message>
        <source>%1 criteria do not hold yet.</source>
        <translation>%1 Kriterien sind noch nicht erfüllt.</translation>
    </message>
    <message>
        <source>Still to be signed off: %1.</source>
        <translation>Noch abzunehmen: %1.</translation>
    </message>
    <message>
        <source>, </source>
        <comment>in a list</comment>
        <translation>, </translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) are open</source>
        <translation>
            <numerusform>%Ln Bug ist offen</numerusform>
            <numerusform>%Ln Bugs sind offen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) marked %1 are open</source>
        <translation>
            <numerusform>%Ln Bug mit %1 ist offen</numerusform>
            <numerusform>%Ln Bugs mit %1 sind offen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1, and the limit is %2.</source>
        <translation>%1, und die Grenze ist %2.</translation>
    </message>
    <message>
        <source>Enough of them are likely to be closed by %1.</source>
        <translation>Genügend davon sind wohl bis zum %1 geschlossen.</translation>
    </message>
    <message>
        <source>It is likely to be closed by %1.</source>
        <translation>Er ist wohl bis zum %1 geschlossen.</translation>
    </message>
    <message>
        <source>They are likely to be closed by %1.</source>
        <translation>Sie sind wohl bis zum %1 geschlossen.</translation>
    </message>
    <message>
        <source>At the recent pace of fixing, that is unlikely to clear within a year.</source>
        <translation>Beim jüngsten Tempo der Behebung erledigt sich das kaum binnen eines Jahres.</translation>
    </message>
    <message>
        <source>That is unlikely to clear within a year: %1 has been open for %2, and few such bugs ever close.</source>
        <translation>Das erledigt sich kaum binnen eines Jahres: %1 ist schon %2 offen, und solche Bugs werden selten geschlossen.</translation>
    </message>
    <message>
        <source>That is unlikely to clear within a year: %1 have been open for %2 or more, and few such bugs ever close.</source>
        <translation>Das erledigt sich kaum binnen eines Jahres: %1 sind schon %2 oder länger offen, und solche Bugs werden selten geschlossen.</translation>
    </message>
    <message>
        <source>The chance of being ready by %1 is %2.</source>
        <translation>Die Chance, bis zum %1 bereit zu sein, beträgt %2.</translation>
    </message>
    <message>
        <source>With the bugs still to come, the release is likely to be ready by %1.</source>
        <translation>Mit den noch kommenden Bugs ist das Release wohl bis zum %1 bereit.</translation>
    </message>
    <message>
        <source>New bugs are likely to keep it from being ready within a year.</source>
        <translation>Neue Bugs verhindern wohl, dass es binnen eines Jahres bereit ist.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) found</source>
        <comment>so far</comment>
        <translation>
            <numerusform>%Ln Bug wurde gefunden</numerusform>
            <numerusform>%Ln Bugs wurden gefunden</numerusform>
        </translation>
    </message>
    <message>
        <source>%1; the trend per test run is %2.</source>
        <translation>%1; der Trend je ausgeführtem Test ist %2.</translation>
    </message>
    <message>
        <source>%1. %2.</source>
        <translation>%1. %2.</translation>
    </message>
    <message>
        <source>No bug is open.</source>
        <translation>Kein Bug ist offen.</translation>
    </message>
    <message>
        <source>No bug of this release is open.</source>
        <translation>Kein Bug dieses Release ist offen.</translation>
    </message>
    <message>
        <source>%1, and the backlog is shrinking.</source>
        <translation>%1, und der Rückstand schrumpft.</translation>
    </message>
    <message>
        <source>%1, and the backlog is level.</source>
        <translation>%1, und der Rückstand bleibt etwa gleich.</translation>
    </message>
    <message>
        <source>%1, and the backlog is growing.</source>
        <translation>%1, und der Rückstand wächst.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>a count, and a severity</comment>
        <translation>%1 %2</translation>
    </message>
    <message numerus="yes">
        <source>Shipped on %1. Since then, %Ln bug(s) have been found in it</source>
        <translation>
            <numerusform>Ausgeliefert am %1. Seither wurde darin %Ln Bug gefunden</numerusform>
            <numerusform>Ausgeliefert am %1. Seither wurden darin %Ln Bugs gefunden</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The forecast on that day was %1.</source>
        <translation>Die Prognose an jenem Tag lautete %1.</translation>
    </message>
    <message>
        <source>So far, %1 of its bugs were caught before the release.</source>
        <translation>Bisher wurden %1 seiner Bugs vor der Freigabe gefunden.</translation>
    </message>
    <message>
        <source>%1 “%2” is taken as “%3”</source>
        <translation>%1 „%2“ gilt als „%3“</translation>
    </message>
    <message>
        <source>Your answers: %1.</source>
        <translation>Ihre Antworten: %1.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
</context>
<context>
    <name>MethodSections</name>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Begriffe</translation>
    </message>
    <message>
        <source>To reproduce: Plateau %1, seed %2.</source>
        <translation>Zum Nachvollziehen: Plateau %1, Startwert %2.</translation>
    </message>
    <message>
        <source>SHA-256 of %1: %2</source>
        <translation>SHA-256 von %1: %2</translation>
    </message>
    <message>
        <source>SHA-256 of the series as CSV: %1</source>
        <translation>SHA-256 der Reihe als CSV: %1</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Failures are taken to be a Poisson process with a changing rate. Each model is fitted by maximum likelihood from many starting points. Its intervals come from the profile likelihood, or for the activity models from a bootstrap, and hold only if the model is true.</source>
        <translation>Ausfälle gelten als Poisson-Prozess mit veränderlicher Rate. Jedes Modell wird von vielen Startpunkten aus mit Maximum Likelihood angepasst. Seine Intervalle stammen aus der Profil-Likelihood, bei den Aktivitätsmodellen aus einem Bootstrap, und gelten nur, falls das Modell stimmt.</translation>
    </message>
    <message>
        <source>Each model is fitted by least squares to the running total, from many starting points. Its intervals come from 400 simulated series, and hold only if the model is true.</source>
        <translation>Jedes Modell wird von vielen Startpunkten aus mit kleinsten Quadraten an die laufende Summe angepasst. Seine Intervalle stammen aus 400 simulierten Reihen und gelten nur, falls das Modell stimmt.</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>Rücktest</translation>
    </message>
    <message>
        <source>Each model is refitted at up to 16 cut-offs from 40% of the data on. Its error is the mean of |ln((forecast + 1) / (actual + 1))| over all later failures.</source>
        <translation>Jedes Modell wird an bis zu 16 Stichtagen ab 40 % der Daten neu angepasst. Sein Fehler ist das Mittel von |ln((Prognose + 1) / (Ist + 1))| über alle späteren Ausfälle.</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>Team</translation>
    </message>
    <message>
        <source>Each run draws the hidden faults, finds them at random, queues them for the first idle person, and lets some fixes add a fault. All teams are compared on the same runs.</source>
        <translation>Jeder Lauf zieht die verborgenen Fehler, findet sie zufällig, reiht sie für die erste freie Person ein und lässt manche Korrekturen einen Fehler einbauen. Alle Teams werden an denselben Läufen verglichen.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Literatur</translation>
    </message>
    <message>
        <source>The Laplace test on the last sixteenth, eighth, quarter and half of the series, with allowance for bursts. The shortest stretch with a clear slope decides.</source>
        <translation>Der Laplace-Test auf dem letzten Sechzehntel, Achtel, Viertel und der letzten Hälfte der Reihe, mit Spielraum für Häufungen. Der kürzeste Abschnitt mit klarer Steigung entscheidet.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>Nachweis</translation>
    </message>
    <message>
        <source>Wald&apos;s sequential test of the failure intensity against the objective. The first line crossed decides. Failures that are only counted by period are judged at the period&apos;s end.</source>
        <translation>Walds sequenzieller Test der Ausfallintensität gegen den Zielwert. Die zuerst überschrittene Linie entscheidet. Nur je Periode gezählte Ausfälle werden am Ende der Periode beurteilt.</translation>
    </message>
    <message>
        <source>Go when every criterion holds today, and every target is met with at least the scenario&apos;s confidence, under every plausible reading of the data. It counts only what has happened, and examples give no verdict.</source>
        <translation>Freigabe, wenn bei jeder plausiblen Lesart der Daten heute jedes Kriterium erfüllt und jedes Ziel mindestens mit der Sicherheit des Szenarios erreicht ist. Es zählt nur, was geschehen ist, und Beispiele ergeben kein Urteil.</translation>
    </message>
    <message>
        <source>The cost is that of testing, of the fixes in test, of the faults that escape, and of any tool. Open bugs count among the faults that escape. The recommended release is the cheapest time from which every target stays met. Use is taken to be like testing.</source>
        <translation>Die Kosten sind die des Tests, der Korrekturen im Test, der entwichenen Fehler und eines etwaigen Werkzeugs. Offene Bugs zählen zu den entwichenen Fehlern. Die empfohlene Freigabe ist der günstigste Zeitpunkt, ab dem jedes Ziel erreicht bleibt. Der Einsatz gilt als dem Test ähnlich.</translation>
    </message>
    <message>
        <source>The recommended forecast is trained on how real histories went on after a cut: by quantile regression for system tests, and by small neural networks for trackers. It gives a fan of future failure rates, from which every range, date and chance is taken. The histories are public ones, unless you have trained your own. Around any other model, the rate may stray by a gamma-distributed factor, the wider the burstier the past.</source>
        <translation>Die empfohlene Prognose ist daran trainiert, wie echte Verläufe nach einem Stichtag weitergingen: mit Quantilsregression für Systemtests und mit kleinen neuronalen Netzen für Tracker. Sie liefert einen Fächer künftiger Ausfallraten, aus dem alle Bereiche, Termine und Wahrscheinlichkeiten folgen. Die Verläufe sind öffentlich, sofern Sie nicht selbst trainiert haben. Bei jedem anderen Modell darf die Rate um einen gammaverteilten Faktor abweichen, umso weiter, je sprunghafter die Vergangenheit war.</translation>
    </message>
</context>
<context>
    <name>ModelSections</name>
    <message>
        <source>Each model</source>
        <translation>Die einzelnen Modelle</translation>
    </message>
    <message>
        <source>How each model would have done</source>
        <translation>Wie jedes Modell abgeschnitten hätte</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>What each model says</source>
        <translation>Was die Modelle sagen</translation>
    </message>
    <message>
        <source>The first %1 models of the table.</source>
        <translation>Die ersten %1 Modelle der Tabelle.</translation>
    </message>
    <message>
        <source>None of these models can tell from the data how many faults remain.</source>
        <translation>Keines dieser Modelle kann aus den Daten ablesen, wie viele Fehler übrig sind.</translation>
    </message>
    <message>
        <source>The %1 model puts the faults left at %2.</source>
        <translation>Das Modell %1 beziffert die Restfehler auf %2.</translation>
    </message>
    <message>
        <source>The %1 models that give a total put the faults left between %2 and %3.</source>
        <translation>Die %1 Modelle mit einer Gesamtzahl beziffern die Restfehler auf %2 bis %3.</translation>
    </message>
    <message>
        <source>%1, which gives no total, fits better still.</source>
        <translation>%1, das keine Gesamtzahl liefert, passt noch besser.</translation>
    </message>
    <message>
        <source>The %1 models that give a total put the faults left between %2 and %3. Of these, %4 fits the past best, and leaves %5.%6 The best fit is not always the best forecast, so read the spread as well.</source>
        <translation>Die %1 Modelle mit einer Gesamtzahl beziffern die Restfehler auf %2 bis %3. Davon passt %4 am besten zur Vergangenheit und lässt %5 übrig.%6 Die beste Anpassung ist nicht immer die beste Prognose; beachten Sie daher auch die Spanne.</translation>
    </message>
    <message>
        <source>Models compared</source>
        <translation>Modelle im Vergleich</translation>
    </message>
    <message>
        <source>%1. Ranked by %2, with fits whose total is unknown last. The range holds only if that model is the true one. Each model&apos;s own section explains its status.</source>
        <translation>%1. Geordnet nach %2; Anpassungen mit unbekannter Gesamtzahl stehen am Ende. Der Bereich gilt nur, falls das jeweilige Modell das wahre ist. Der Abschnitt jedes Modells erklärt seinen Status.</translation>
    </message>
    <message>
        <source>What if we release on %1?</source>
        <translation>Was wäre bei einer Freigabe am %1?</translation>
    </message>
    <message>
        <source>What if we release at %1?</source>
        <translation>Was wäre bei einer Freigabe zum Zeitpunkt %1?</translation>
    </message>
    <message>
        <source>Intensity is in failures %1, and MTBF in %2. Reliability is the chance of no failure in the %3 after release. Testing is assumed to go on as before until the release, and use to be like testing.</source>
        <translation>Die Intensität zählt Ausfälle %1, die MTBF %2. Die Zuverlässigkeit ist die Wahrscheinlichkeit, dass nach der Freigabe %3 lang kein Ausfall auftritt. Angenommen wird, dass bis zur Freigabe wie bisher getestet wird und die Nutzung dem Testen ähnelt.</translation>
    </message>
    <message>
        <source>Measures of fit</source>
        <translation>Gütemaße</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>%1% interval</source>
        <translation>%1-%-Intervall</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Code drops are the numbered lines on every chart over time: %1.</source>
        <translation>Codelieferungen sind die nummerierten Linien in jedem Zeitdiagramm: %1.</translation>
    </message>
    <message>
        <source>The test of fit draws series from each model and fits them again. Fit p is the share that stray as far from their curve as the data do, by the Cramér-von Mises distance; below 0.05 the model is rejected. A dispersion above 1 means bursts, and the range is widened by its root.</source>
        <translation>Der Anpassungstest zieht Reihen aus jedem Modell und passt sie erneut an. Der p-Wert ist der Anteil, der nach dem Cramér-von-Mises-Abstand so weit von seiner Kurve abweicht wie die Daten; unter 0,05 wird das Modell verworfen. Eine Dispersion über 1 bedeutet Schübe, und der Bereich wird um ihre Wurzel erweitert.</translation>
    </message>
    <message>
        <source>Widened</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>The shade around a curve lies between its %1% confidence bounds, and a paler one allows for bursts. Most residuals lie within theirs if the model is true.</source>
        <translation>Die Schattierung um eine Kurve liegt zwischen ihren %1-%-Konfidenzgrenzen, eine blassere berücksichtigt Häufungen. Ist das Modell wahr, liegen die meisten Residuen in ihrer Schattierung.</translation>
    </message>
    <message>
        <source>Observed data are grey. Solid curves are dashed beyond the fitted data. The vertical line is the release.</source>
        <translation>Beobachtete Daten sind grau. Durchgezogene Kurven sind jenseits der angepassten Daten gestrichelt. Die senkrechte Linie ist die Freigabe.</translation>
    </message>
</context>
<context>
    <name>ModelSheets</name>
    <message>
        <source>About the data</source>
        <translation>Über die Daten</translation>
    </message>
    <message>
        <source>End of period</source>
        <translation>Ende der Periode</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Bugs</source>
        <translation>Bugs</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Ausfälle</translation>
    </message>
    <message>
        <source>So far</source>
        <translation>Bisher</translation>
    </message>
    <message>
        <source>Fixed so far</source>
        <translation>Behoben bisher</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Further failures</source>
        <translation>Weitere Ausfälle</translation>
    </message>
    <message>
        <source>Failures %1</source>
        <translation>Ausfälle %1</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Prognose</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Widened, from</source>
        <translation>Verbreitert, von</translation>
    </message>
    <message>
        <source>Widened, to</source>
        <translation>Verbreitert, bis</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>Anpassungen</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Festgehalten</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End of phase</source>
        <translation>Ende der Phase</translation>
    </message>
    <message>
        <source>Intensity at the start</source>
        <translation>Intensität zu Beginn</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>Activities</source>
        <translation>Aktivitäten</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>Rücktest</translation>
    </message>
    <message>
        <source>Left, %1% interval from</source>
        <translation>Übrig, %1-%-Intervall von</translation>
    </message>
    <message>
        <source>Left, %1% interval to</source>
        <translation>Übrig, %1-%-Intervall bis</translation>
    </message>
    <message>
        <source>%1, from</source>
        <translation>%1, von</translation>
    </message>
    <message>
        <source>%1, to</source>
        <translation>%1, bis</translation>
    </message>
    <message>
        <source>%1% interval from</source>
        <translation>%1-%-Intervall von</translation>
    </message>
    <message>
        <source>%1% interval to</source>
        <translation>%1-%-Intervall bis</translation>
    </message>
</context>
<context>
    <name>OptionWording</name>
    <message>
        <source>The tool starts too late to change anything.</source>
        <translation>Das Werkzeug kommt zu spät, um etwas zu ändern.</translation>
    </message>
    <message>
        <source>Worth it: finding %1 more faults saves %2.</source>
        <translation>Es lohnt sich: %1 mehr gefundene Fehler sparen %2.</translation>
    </message>
    <message>
        <source>Not worth it: finding %1 more faults leaves you %2 worse off.</source>
        <translation>Es lohnt sich nicht: Mit %1 mehr gefundenen Fehlern zahlen Sie %2 drauf.</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>It pays for itself from a gain of %1.</source>
        <translation>Es trägt sich ab einem Zugewinn von %1.</translation>
    </message>
    <message>
        <source>No gain would pay for it.</source>
        <translation>Kein Zugewinn würde es tragen.</translation>
    </message>
    <message>
        <source>The cheapest release is %1 with it, and %2 without.</source>
        <translation>Günstigste Freigabe mit ihm: %1; ohne: %2.</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Zugewinn</translation>
    </message>
    <message>
        <source>Cheapest release</source>
        <translation>Günstigste Freigabe</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Ersparnis</translation>
    </message>
    <message>
        <source>Share found</source>
        <translation>Anteil gefunden</translation>
    </message>
    <message>
        <source>Without the tool</source>
        <translation>Ohne das Werkzeug</translation>
    </message>
    <message>
        <source>No activity has an effect that these data can show, so no split of the budget is better than another.</source>
        <translation>Keine Aktivität hat eine Wirkung, die diese Daten zeigen könnten; daher ist keine Aufteilung des Budgets besser als eine andere.</translation>
    </message>
    <message>
        <source>This split finds about %1 faults in the next %2, and the usual effort %3. It spends %4 of %5 in each period.</source>
        <translation>Diese Aufteilung findet über weitere %2 etwa %1 Fehler, der übliche Aufwand %3. Sie verbraucht in jeder Periode %4 von %5.</translation>
    </message>
    <message>
        <source>It goes beyond what any period has had, where the effect is a guess.</source>
        <translation>Sie geht über alles hinaus, was eine Periode bisher hatte; dort ist die Wirkung geraten.</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Aktivität</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Üblich</translation>
    </message>
    <message>
        <source>Unit cost</source>
        <translation>Stückkosten</translation>
    </message>
    <message>
        <source>Cap</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Zuteilung</translation>
    </message>
    <message>
        <source>By how much one more unit raises the rate of finding faults.</source>
        <translation>Um wie viel eine weitere Einheit die Rate des Findens erhöht.</translation>
    </message>
    <message>
        <source>The mean of the periods so far.</source>
        <translation>Das Mittel der bisherigen Perioden.</translation>
    </message>
    <message>
        <source>What one unit costs. Type to change it.</source>
        <translation>Was eine Einheit kostet. Zum Ändern eintippen.</translation>
    </message>
    <message>
        <source>The most that a period can take. At first, the most that any has had.</source>
        <translation>Das meiste, was eine Periode aufnehmen kann. Anfangs das meiste, was eine hatte.</translation>
    </message>
    <message>
        <source>Type an amount to fix it, or leave it empty to get the best split.</source>
        <translation>Tippen Sie eine Menge ein, um sie festzulegen, oder lassen Sie das Feld für die beste Aufteilung leer.</translation>
    </message>
    <message>
        <source>The amount in each period to come.</source>
        <translation>Die Menge in jeder kommenden Periode.</translation>
    </message>
    <message>
        <source>Activities</source>
        <translation>Aktivitäten</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a column and its unit</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>The tool is weighed against the cheapest release, and there is none. %1</source>
        <translation>Das Werkzeug wird mit der günstigsten Freigabe verglichen, und es gibt keine. %1</translation>
    </message>
</context>
<context>
    <name>OutlookWording</name>
    <message>
        <source>Intensity now</source>
        <translation>Intensität jetzt</translation>
    </message>
    <message>
        <source>Intensity at release</source>
        <translation>Intensität bei Freigabe</translation>
    </message>
    <message>
        <source>failures %1</source>
        <translation>Ausfälle %1</translation>
    </message>
    <message>
        <source>How fast failures come.</source>
        <translation>Wie schnell Ausfälle auftreten.</translation>
    </message>
    <message>
        <source>MTBF now</source>
        <translation>MTBF jetzt</translation>
    </message>
    <message>
        <source>MTBF at release</source>
        <translation>MTBF bei Freigabe</translation>
    </message>
    <message>
        <source>%1 chance of no failure in %2</source>
        <translation>zu %1 kein Ausfall über %2</translation>
    </message>
    <message>
        <source>The mean time between failures, and the chance of a mission without one.</source>
        <translation>Die mittlere Zeit zwischen Ausfällen und die Wahrscheinlichkeit eines Einsatzes ohne Ausfall.</translation>
    </message>
    <message>
        <source>%1 %2%</source>
        <translation>%1 %2 %</translation>
    </message>
    <message>
        <source>Faults left now</source>
        <translation>Restfehler jetzt</translation>
    </message>
    <message>
        <source>Faults left at release</source>
        <translation>Restfehler bei Freigabe</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>the data do not bound them</source>
        <translation>die Daten grenzen sie nicht ein</translation>
    </message>
    <message>
        <source>Faults that testing like this would still find, with their 90% range.</source>
        <translation>Fehler, die solches Testen noch fände, mit ihrem 90-%-Bereich.</translation>
    </message>
    <message>
        <source>Target met</source>
        <translation>Ziel erreicht</translation>
    </message>
    <message>
        <source>When the target is as likely met as not, with the 90% range.</source>
        <translation>Wann das Ziel mit gleicher Wahrscheinlichkeit erreicht ist wie nicht, mit dem 90-%-Bereich.</translation>
    </message>
    <message>
        <source>out of reach</source>
        <translation>unerreichbar</translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
    <message>
        <source>with a chance above 95%</source>
        <translation>mit einer Chance über 95 %</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>As things go, no date can be named for %1.</source>
        <translation>Beim jetzigen Verlauf lässt sich für %1 kein Termin nennen.</translation>
    </message>
    <message>
        <source>It is as likely as not that %1 is met by %2.</source>
        <translation>Mit gleichen Chancen ist %1 bis %2 erreicht.</translation>
    </message>
    <message>
        <source>The chance that %1 is met today is %2.</source>
        <translation>Die Chance, dass %1 heute erreicht ist, beträgt %2.</translation>
    </message>
    <message>
        <source>The chance for your date, %1, is %2.</source>
        <translation>Die Chance für Ihren Termin, %1, beträgt %2.</translation>
    </message>
    <message>
        <source>Example target met</source>
        <translation>Beispielziel erreicht</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Kein Termin</translation>
    </message>
    <message>
        <source>not at this rate</source>
        <translation>nicht bei diesem Verlauf</translation>
    </message>
    <message>
        <source>no target is set</source>
        <translation>kein Ziel gesetzt</translation>
    </message>
    <message>
        <source>Likely now</source>
        <translation>Wohl schon</translation>
    </message>
    <message>
        <source>By the %1 model alone. The range is a general one, and may hold less often than that of the recommended forecast. %2</source>
        <translation>Allein nach dem Modell %1. Der Bereich ist ein allgemeiner und trifft womöglich seltener zu als der der empfohlenen Prognose. %2</translation>
    </message>
    <message>
        <source>The history is too short or too uneven to tell how many more will come by %1: anything from %2 to %3.</source>
        <translation>Der Verlauf ist zu kurz oder zu ungleichmäßig, um zu sagen, wie viele bis %1 noch kommen: Möglich sind %2 bis %3.</translation>
    </message>
    <message>
        <source>Expect %1 more by %2.</source>
        <translation>Bis %2 sind %1 weitere zu erwarten.</translation>
    </message>
    <message>
        <source>Expect %1 to %2 more by %3, with a best estimate of %4.</source>
        <translation>Bis %3 sind %1 bis %2 weitere zu erwarten; die beste Schätzung ist %4.</translation>
    </message>
    <message>
        <source>It is too early to judge. Going by the earlier data, expect anything from %1 to %2 more by %3.</source>
        <translation>Für ein Urteil ist es zu früh. Nach den früheren Daten sind bis %3 zwischen %1 und %2 weitere zu erwarten.</translation>
    </message>
    <message>
        <source>%1 How much each source counts: %2.</source>
        <translation>%1 So viel zählt jede Quelle: %2.</translation>
    </message>
</context>
<context>
    <name>PlanSections</name>
    <message>
        <source>When to release</source>
        <translation>Wann freigeben?</translation>
    </message>
    <message>
        <source>Is the new tool worth it?</source>
        <translation>Lohnt sich das neue Werkzeug?</translation>
    </message>
    <message>
        <source>The split of the effort</source>
        <translation>Die Aufteilung des Aufwands</translation>
    </message>
    <message>
        <source>The cheapest team</source>
        <translation>Das günstigste Team</translation>
    </message>
    <message>
        <source>The costs were measured again on fresh runs, because the lowest of many random estimates tends to be too low. The further rows are teams that the simulation cannot tell from the first.</source>
        <translation>An frischen Läufen neu gemessen, da das kleinste von vielen verrauschten Ergebnissen zu niedrig ist. Weitere Zeilen sind die Teams im Rauschen des ersten.</translation>
    </message>
    <message>
        <source>The team cannot be simulated with the latest data. The Team page says why.</source>
        <translation>Das Team lässt sich mit den neuesten Daten nicht simulieren. Die Seite „Team“ nennt den Grund.</translation>
    </message>
</context>
<context>
    <name>PlanSheets</name>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Sicherheit</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Lifetime ends</source>
        <translation>Lebensdauer bis</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Share found</source>
        <translation>Anteil gefunden</translation>
    </message>
    <message>
        <source>Escaping</source>
        <translation>Entwichen</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensität</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Target met</source>
        <translation>Ziel erreicht</translation>
    </message>
    <message>
        <source>When to release</source>
        <translation>Wann freigeben?</translation>
    </message>
    <message>
        <source>With the tool</source>
        <translation>Mit dem Werkzeug</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Zugewinn</translation>
    </message>
    <message>
        <source>Cheapest release</source>
        <translation>Günstigste Freigabe</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Ersparnis</translation>
    </message>
    <message>
        <source>A new tool</source>
        <translation>Ein neues Werkzeug</translation>
    </message>
    <message>
        <source>The split of the effort</source>
        <translation>Die Aufteilung des Aufwands</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Aktivität</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Üblich</translation>
    </message>
    <message>
        <source>Unit cost</source>
        <translation>Stückkosten</translation>
    </message>
    <message>
        <source>Cap</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Zuteilung</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Standardfehler</translation>
    </message>
    <message>
        <source>Team plan</source>
        <translation>Teamplan</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>People, at least</source>
        <translation>Personen, min.</translation>
    </message>
    <message>
        <source>People, at most</source>
        <translation>Personen, max.</translation>
    </message>
    <message>
        <source>Types of people</source>
        <translation>Personentypen</translation>
    </message>
    <message>
        <source>Terms of the team plan</source>
        <translation>Vorgaben des Teamplans</translation>
    </message>
    <message>
        <source>Reliability over</source>
        <translation>Zuverlässigkeit über</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Noch offen</translation>
    </message>
</context>
<context>
    <name>ReadinessTables</name>
    <message>
        <source>Example criterion</source>
        <translation>Beispielkriterium</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Kriterium</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message numerus="yes">
        <source>not in %Ln year(s)</source>
        <translation>
            <numerusform>nicht in einem Jahr</numerusform>
            <numerusform>nicht in %Ln Jahren</numerusform>
        </translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Alle zusammen</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>Open now</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>To be found</source>
        <translation>Neu bis dann</translation>
    </message>
    <message>
        <source>Open then</source>
        <translation>Offen dann</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>verfehlt</translation>
    </message>
    <message>
        <source>signed</source>
        <translation>abgenommen</translation>
    </message>
    <message>
        <source>not signed</source>
        <translation>nicht abgenommen</translation>
    </message>
    <message>
        <source>in doubt</source>
        <translation>fraglich</translation>
    </message>
    <message>
        <source>Known bugs closed by</source>
        <translation>Bekannte Bugs geschlossen bis</translation>
    </message>
    <message>
        <source>Likely met by</source>
        <translation>Wohl erfüllt bis</translation>
    </message>
    <message>
        <source>Chance by %1</source>
        <translation>Chance bis %1</translation>
    </message>
</context>
<context>
    <name>ReadinessWording</name>
    <message>
        <source>By %1, expect %2 more found.</source>
        <translation>Bis zum %1 sind %2 weitere zu erwarten.</translation>
    </message>
    <message>
        <source>fixing at %1 of today&apos;s speed</source>
        <translation>%1 des heutigen Behebungstempos</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) deferred</source>
        <translation>
            <numerusform>%Ln zurückgestellten Bug</numerusform>
            <numerusform>%Ln zurückgestellten Bugs</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>With %1, expect %2 open on %3.</source>
        <translation>Mit %1 sind am %3 etwa %2 offen.</translation>
    </message>
    <message>
        <source>Closing overtook finding on %1.</source>
        <translation>Seit dem %1 wurde mehr geschlossen als gefunden.</translation>
    </message>
    <message>
        <source>By %1, expect %2 more found, and with the what-if %3 open.</source>
        <translation>Bis zum %1 sind %2 weitere zu erwarten, und unter der Annahme dann %3 offene.</translation>
    </message>
    <message>
        <source>By %1, expect %2 more found, and %3 open.</source>
        <translation>Bis zum %1 sind %2 weitere zu erwarten, und dann %3 offene.</translation>
    </message>
    <message>
        <source>To forecast the open bugs, export the resolved dates too.</source>
        <translation>Um die offenen Bugs vorherzusagen, exportieren Sie auch die Lösungsdaten.</translation>
    </message>
    <message>
        <source>The median age of the open bugs is %1, and the oldest is %2 old.</source>
        <translation>Die offenen Bugs sind im Median %1 alt, der älteste %2.</translation>
    </message>
    <message>
        <source>Tests planned: %1; run: %2; passed: %3.</source>
        <translation>Tests geplant: %1; ausgeführt: %2; bestanden: %3.</translation>
    </message>
    <message>
        <source>The trend of bugs per test run is %1.</source>
        <translation>Der Trend der Bugs je ausgeführtem Test ist %1.</translation>
    </message>
    <message>
        <source>The history is too short to replay the forecast.</source>
        <translation>Der Verlauf ist zu kurz für einen Rücktest der Prognose.</translation>
    </message>
    <message>
        <source>Replayed at %1 earlier dates, %2 weeks ahead, the forecast of open bugs was typically off by %3, and “no change” by %4. Its 90% range held %5 times.</source>
        <translation>An %1 früheren Tagen für %2 Wochen voraus nachgespielt, lag die Prognose der offenen Bugs typischerweise um %3 daneben, „keine Änderung“ um %4. Ihr 90-%-Bereich traf %5-mal.</translation>
    </message>
    <message>
        <source>The forecast counts only the bugs that testing like this can find.</source>
        <translation>Die Prognose zählt nur die Bugs, die ein Test wie dieser finden kann.</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 bis %3)</translation>
    </message>
    <message>
        <source>slowing</source>
        <translation>fallend</translation>
    </message>
    <message>
        <source>steady</source>
        <translation>gleichbleibend</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>steigend</translation>
    </message>
    <message>
        <source>unclear</source>
        <translation>unklar</translation>
    </message>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <comment>an age</comment>
        <translation>
            <numerusform>%Ln Tag</numerusform>
            <numerusform>%Ln Tage</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln week(s)</source>
        <comment>an age</comment>
        <translation>
            <numerusform>%Ln Woche</numerusform>
            <numerusform>%Ln Wochen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln month(s)</source>
        <comment>an age</comment>
        <translation>
            <numerusform>%Ln Monat</numerusform>
            <numerusform>%Ln Monate</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln year(s)</source>
        <comment>an age</comment>
        <translation>
            <numerusform>%Ln Jahr</numerusform>
            <numerusform>%Ln Jahre</numerusform>
        </translation>
    </message>
    <message>
        <source>With %1, the chance of being ready by %2 is %3.</source>
        <translation>Unter der Annahme (%1) beträgt die Chance, bis zum %2 bereit zu sein, %3.</translation>
    </message>
    <message>
        <source>Even fixing %1 times as fast would not raise the chance of being ready by %2 to %3.</source>
        <translation>Selbst eine %1-mal so schnelle Behebung höbe die Chance, bis zum %2 bereit zu sein, nicht auf %3.</translation>
    </message>
    <message>
        <source>Fixing %1 times as fast would raise the chance of being ready by %2 to %3.</source>
        <translation>Eine %1-mal so schnelle Behebung höbe die Chance, bis zum %2 bereit zu sein, auf %3.</translation>
    </message>
    <message>
        <source>To forecast the open bugs, export the dates of creation and resolution too.</source>
        <translation>Für eine Prognose der offenen Bugs exportieren Sie auch Erstell- und Lösungsdatum.</translation>
    </message>
    <message>
        <source>To forecast the open bugs, give the table a start date.</source>
        <translation>Für eine Prognose der offenen Bugs geben Sie der Tabelle ein Startdatum.</translation>
    </message>
    <message>
        <source>These data are not enough to forecast the open bugs.</source>
        <translation>Diese Daten reichen für eine Prognose der offenen Bugs nicht aus.</translation>
    </message>
    <message>
        <source>The tests still planned are expected to find more bugs than the trend alone would bring, and the forecast includes them.</source>
        <translation>Die noch geplanten Tests dürften mehr Bugs finden, als der Trend allein brächte; die Prognose enthält sie.</translation>
    </message>
    <message>
        <source>Bugs are taken to close as those of their age and severity have lately. Rely on the forecast&apos;s range and its chances more than on its number.</source>
        <translation>Es wird angenommen, dass Bugs so geschlossen werden wie zuletzt solche gleichen Alters und Schweregrads. Verlassen Sie sich mehr auf Bereich und Chancen der Prognose als auf ihre Zahl.</translation>
    </message>
    <message>
        <source>The plan is taken as it stands: no bug is moved into the release or out of it.</source>
        <translation>Der Plan gilt, wie er ist: Kein Bug wird in das Release oder aus ihm verschoben.</translation>
    </message>
</context>
<context>
    <name>ReleaseAgeChart</name>
    <message>
        <source>Bugs found, by the age of the release</source>
        <translation>Gefundene Bugs nach Alter des Release</translation>
    </message>
    <message>
        <source>Tick a release</source>
        <translation>Wählen Sie ein Release</translation>
    </message>
    <message numerus="yes">
        <source>Release %1 has %Ln bug(s) after %2.</source>
        <translation>
            <numerusform>Release %1 hat %Ln Bug (Alter: %2).</numerusform>
            <numerusform>Release %1 hat %Ln Bugs (Alter: %2).</numerusform>
        </translation>
    </message>
    <message>
        <source>At that age the earlier one had %1.</source>
        <translation>Im selben Alter hatte das frühere %1.</translation>
    </message>
    <message>
        <source>At that age the earlier ones had %1 to %2.</source>
        <translation>Im selben Alter hatten die früheren %1 bis %2.</translation>
    </message>
</context>
<context>
    <name>ReleaseCharts</name>
    <message>
        <source>Cost of releasing</source>
        <translation>Kosten der Freigabe</translation>
    </message>
    <message>
        <source>Needs a total or a lifetime</source>
        <translation>Braucht eine Gesamtzahl oder eine Lebensdauer</translation>
    </message>
    <message>
        <source>total</source>
        <translation>gesamt</translation>
    </message>
    <message>
        <source>field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>testing</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>fixes</source>
        <translation>Korrekturen</translation>
    </message>
    <message>
        <source>tool</source>
        <translation>Werkzeug</translation>
    </message>
    <message>
        <source>What waiting buys</source>
        <translation>Was Warten bringt</translation>
    </message>
    <message>
        <source>Nothing to compare</source>
        <translation>Nichts zu vergleichen</translation>
    </message>
    <message>
        <source>gain</source>
        <translation>Zugewinn</translation>
    </message>
    <message>
        <source>without</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>with the tool</source>
        <translation>mit Werkzeug</translation>
    </message>
    <message>
        <source>Cheapest release</source>
        <translation>Günstigste Freigabe</translation>
    </message>
    <message>
        <source>Cheapest release, %1</source>
        <translation>Günstigste Freigabe, %1</translation>
    </message>
    <message>
        <source>Its cost</source>
        <translation>Ihre Kosten</translation>
    </message>
    <message>
        <source>Share found</source>
        <translation>Anteil gefunden</translation>
    </message>
    <message>
        <source>break-even</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Recommended release, by model</source>
        <translation>Empfohlene Freigabe, nach Modell</translation>
    </message>
    <message>
        <source>no total</source>
        <translation>keine Gesamtzahl</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>kein Termin</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Cheapest release, if one cost is halved or doubled</source>
        <translation>Günstigste Freigabe, wenn ein Kostensatz halbiert oder verdoppelt wird</translation>
    </message>
    <message>
        <source>halved: %1</source>
        <translation>halbiert: %1</translation>
    </message>
    <message>
        <source>doubled: %1</source>
        <translation>verdoppelt: %1</translation>
    </message>
    <message>
        <source>Total cost, and each recommended release</source>
        <translation>Gesamtkosten und die jeweils empfohlene Freigabe</translation>
    </message>
    <message>
        <source>Failures found, and the forecast under each plan</source>
        <translation>Gefundene Ausfälle und die Prognose unter jedem Plan</translation>
    </message>
    <message>
        <source>usual effort</source>
        <translation>üblicher Aufwand</translation>
    </message>
    <message>
        <source>this split</source>
        <translation>diese Aufteilung</translation>
    </message>
    <message>
        <source>target met</source>
        <translation>Ziel erreicht</translation>
    </message>
    <message>
        <source>reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>recommended</source>
        <translation>empfohlen</translation>
    </message>
    <message>
        <source>cheapest</source>
        <translation>am günstigsten</translation>
    </message>
    <message>
        <source>target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a chart and its unit</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Bugs that escape</source>
        <translation>Entwichene Bugs</translation>
    </message>
    <message>
        <source>Faults that escape</source>
        <translation>Entwichene Fehler</translation>
    </message>
    <message>
        <source>in all</source>
        <translation>insgesamt</translation>
    </message>
    <message>
        <source>not yet found</source>
        <translation>noch nicht gefunden</translation>
    </message>
    <message>
        <source>still open</source>
        <translation>noch offen</translation>
    </message>
    <message>
        <source>Faults that escape, by model</source>
        <translation>Entwichene Fehler, nach Modell</translation>
    </message>
    <message>
        <source>share found</source>
        <translation>Anteil gefunden</translation>
    </message>
</context>
<context>
    <name>ReleaseWording</name>
    <message>
        <source>%1 gives no forecast. %2</source>
        <translation>%1 liefert keine Prognose. %2</translation>
    </message>
    <message>
        <source>There is no date to recommend.</source>
        <translation>Es gibt keinen Termin zu empfehlen.</translation>
    </message>
    <message>
        <source>Costs give no date to recommend. The target is met from: %1.</source>
        <translation>Die Kosten ergeben keinen Termin. Das Ziel ist erreicht ab: %1.</translation>
    </message>
    <message>
        <source>Release now.</source>
        <translation>Geben Sie jetzt frei.</translation>
    </message>
    <message>
        <source>The scenario gives its own parameters: %1.</source>
        <translation>Das Szenario gibt eigene Parameter vor: %1.</translation>
    </message>
    <message>
        <source>testing %1</source>
        <translation>Testen %1</translation>
    </message>
    <message>
        <source>fixes in test %1</source>
        <translation>Korrekturen %1</translation>
    </message>
    <message>
        <source>in the field %1</source>
        <translation>im Feld %1</translation>
    </message>
    <message>
        <source>, tool %1</source>
        <translation>, Werkzeug %1</translation>
    </message>
    <message>
        <source>Cost: %1</source>
        <translation>Kosten: %1</translation>
    </message>
    <message>
        <source>The total cost from the start of testing, if you release at the line.</source>
        <translation>Ab Testbeginn, wenn Sie an der Linie freigeben.</translation>
    </message>
    <message>
        <source>Faults escaping</source>
        <translation>Entwichene Fehler</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Target met</source>
        <translation>Ziel erreicht</translation>
    </message>
    <message>
        <source>50%: %1</source>
        <translation>50 %: %1</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>Escaping</source>
        <translation>Entwichen</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>Am günstigsten</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Empfohlen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Ziele</translation>
    </message>
    <message>
        <source>Lifetime ends</source>
        <translation>Lebensdauer bis</translation>
    </message>
    <message>
        <source>out of reach</source>
        <translation>unerreichbar</translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
    <message>
        <source>None of these models gives a date.</source>
        <translation>Keines dieser Modelle ergibt einen Termin.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Every model with a date agrees: %1.</source>
        <translation>Alle Modelle mit einem Termin sind sich einig: %1.</translation>
    </message>
    <message>
        <source>Depending on the model, the release lies between %1 and %2.</source>
        <translation>Je nach Modell reicht die Freigabe von %1 bis %2.</translation>
    </message>
    <message numerus="yes">
        <source>No date comes from %n model(s).</source>
        <translation>
            <numerusform>%n Modell ergibt keinen Termin.</numerusform>
            <numerusform>%n Modelle ergeben keinen Termin.</numerusform>
        </translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>A fix in test</source>
        <translation>Korrektur im Test</translation>
    </message>
    <message>
        <source>A fix in the field</source>
        <translation>Korrektur im Feld</translation>
    </message>
    <message>
        <source>Testing, %1</source>
        <translation>Testen, %1</translation>
    </message>
    <message>
        <source>A unit of effort</source>
        <translation>Aufwandseinheit</translation>
    </message>
    <message>
        <source>Cost decides, since no target is set.</source>
        <translation>Die Kosten entscheiden, da kein Ziel gesetzt ist.</translation>
    </message>
    <message>
        <source>The target decides, since no costs are given.</source>
        <translation>Das Ziel entscheidet, da keine Kosten angegeben sind.</translation>
    </message>
    <message>
        <source>Cost decides: the target is met already.</source>
        <translation>Die Kosten entscheiden: Das Ziel ist schon erreicht.</translation>
    </message>
    <message>
        <source>Cost decides: the target is met earlier (%1).</source>
        <translation>Die Kosten entscheiden: Das Ziel wird früher erreicht (%1).</translation>
    </message>
    <message>
        <source>The target decides: it adds %1 to the cost of the cheapest release (%2).</source>
        <translation>Das Ziel entscheidet: Es kostet %1 mehr als die günstigste Freigabe (%2).</translation>
    </message>
    <message>
        <source>Releasing %1 later costs %2 more.</source>
        <translation>%1 später kostet %2 mehr.</translation>
    </message>
    <message>
        <source>Releasing %1 earlier saves %2 but misses the target. Releasing as much later costs %3 more.</source>
        <translation>%1 früher spart %2, verfehlt aber das Ziel; ebenso viel später kostet %3 mehr.</translation>
    </message>
    <message>
        <source>Releasing %1 earlier costs %2 more, and as much later costs %3 more.</source>
        <translation>%1 früher kostet %2 mehr, ebenso viel später %3.</translation>
    </message>
    <message>
        <source>The target is out of reach, so there is no date to recommend.</source>
        <translation>Das Ziel ist unerreichbar; daher gibt es keinen Termin zu empfehlen.</translation>
    </message>
    <message>
        <source>“%1 %2” is met only for a while; the best is %3.</source>
        <translation>„%1 %2“ ist nur vorübergehend erreicht; der beste Wert ist %3.</translation>
    </message>
    <message>
        <source>For “%1 %2”, the best within reach is %3.</source>
        <translation>Für „%1 %2“ ist bestenfalls %3 erreichbar.</translation>
    </message>
    <message>
        <source>The cheapest release (%1) costs %2.</source>
        <translation>Die günstigste Freigabe (%1) kostet %2.</translation>
    </message>
    <message>
        <source>The chance of meeting the target never reaches %1, so there is no date to recommend.</source>
        <translation>Die Chance, das Ziel zu erreichen, steigt nie auf %1, daher lässt sich kein Termin empfehlen.</translation>
    </message>
    <message>
        <source>The plan would release as soon as the tool has run.</source>
        <translation>Der Plan sähe die Freigabe vor, sobald das Werkzeug gelaufen ist.</translation>
    </message>
    <message>
        <source>More testing does not pay.</source>
        <translation>Weiteres Testen lohnt sich nicht.</translation>
    </message>
    <message>
        <source>The chance that every target is met by then, and from when it is as likely as shown.</source>
        <translation>Die Chance, dass bis dahin jedes Ziel erreicht ist, und ab wann sie so hoch ist wie angegeben.</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Sicherheit</translation>
    </message>
    <message>
        <source>No date is recommended without your own costs or target.</source>
        <translation>Ohne eigene Kosten oder ein eigenes Ziel wird kein Termin empfohlen.</translation>
    </message>
    <message>
        <source>The recommended release is on %1.</source>
        <translation>Empfohlen wird die Freigabe am %1.</translation>
    </message>
    <message>
        <source>The recommended release is in %1.</source>
        <translation>Empfohlen wird die Freigabe im %1.</translation>
    </message>
    <message>
        <source>The recommended release is at %1.</source>
        <translation>Empfohlen wird die Freigabe zum Zeitpunkt %1.</translation>
    </message>
    <message>
        <source>chance of no failure in %1</source>
        <translation>Chance, dass %1 lang nichts ausfällt</translation>
    </message>
    <message>
        <source>The chance that the first %1 of use pass without a new failure, if use is like testing.</source>
        <translation>Die Chance, dass der Einsatz %1 lang ohne neuen Ausfall bleibt, wenn er dem Test gleicht.</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>nach %1</translation>
    </message>
    <message>
        <source>%1 of all are found</source>
        <translation>%1 von allen sind gefunden</translation>
    </message>
    <message>
        <source>More bugs found</source>
        <translation>Weitere Bugs gefunden</translation>
    </message>
    <message>
        <source>More faults found</source>
        <translation>Weitere Fehler gefunden</translation>
    </message>
    <message>
        <source>What testing finds between the end of the data and the line.</source>
        <translation>Was der Test zwischen dem Ende der Daten und der Linie findet.</translation>
    </message>
    <message>
        <source>%1 still open</source>
        <translation>%1 noch offen</translation>
    </message>
    <message>
        <source>%1 not yet found</source>
        <translation>%1 noch nicht gefunden</translation>
    </message>
    <message>
        <source>this model gives no total</source>
        <translation>dieses Modell liefert keine Gesamtzahl</translation>
    </message>
    <message>
        <source>Bugs escaping</source>
        <translation>Entwichene Bugs</translation>
    </message>
    <message>
        <source>The faults that users will meet: those that nobody has found, and any still open.</source>
        <translation>Die Fehler, auf die Anwender stoßen werden: die noch nicht gefundenen und die noch offenen.</translation>
    </message>
    <message>
        <source>New bugs %1</source>
        <translation>Neue Bugs %1</translation>
    </message>
    <message>
        <source>Failures %1</source>
        <translation>Ausfälle %1</translation>
    </message>
    <message>
        <source>one every %1</source>
        <translation>Abstand: %1</translation>
    </message>
    <message>
        <source>How fast failures still come at the line, and the mean time between them (MTBF).</source>
        <translation>Wie schnell Ausfälle an der Linie noch auftreten, und die mittlere Zeit zwischen ihnen (MTBF).</translation>
    </message>
    <message>
        <source>Release date</source>
        <translation>Freigabedatum</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Noch offen</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>The chance of no failure in %1</source>
        <translation>Die Chance, dass %1 lang nichts ausfällt</translation>
    </message>
    <message>
        <source>None of these models gives a total, so the faults that escape cannot be counted.</source>
        <translation>Keines dieser Modelle liefert eine Gesamtzahl, daher lassen sich die entwichenen Fehler nicht zählen.</translation>
    </message>
    <message>
        <source>Faults that escape a release (%1): %2 by every model with a total.</source>
        <translation>Fehler, die bei einer Freigabe (%1) entweichen: %2 nach jedem Modell mit Gesamtzahl.</translation>
    </message>
    <message>
        <source>Depending on the model, between %1 and %2 faults escape a release (%3).</source>
        <translation>Je nach Modell entweichen bei einer Freigabe (%3) zwischen %1 und %2 Fehler.</translation>
    </message>
    <message>
        <source>Base case</source>
        <translation>Basisfall</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Reliability report: %1</source>
        <translation>Zuverlässigkeitsbericht: %1</translation>
    </message>
    <message>
        <source>Team plan</source>
        <translation>Teamplan</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <translation>d. MMMM yyyy</translation>
    </message>
    <message>
        <source>Testing found %1.</source>
        <translation>Der Test fand %1.</translation>
    </message>
    <message>
        <source>This model gives no forecast. %1</source>
        <translation>Dieses Modell liefert keine Prognose. %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>Der Plan</translation>
    </message>
    <message>
        <source>What to keep in mind</source>
        <translation>Was zu bedenken ist</translation>
    </message>
    <message>
        <source>Every figure counts only the faults that testing like this can find, and takes use to be like testing.</source>
        <translation>Jede Zahl erfasst nur die Fehler, die solches Testen finden kann, und setzt voraus, dass die Nutzung dem Testen ähnelt.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>Nachweis</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, for a web page.</extracomment>
        <translation>de</translation>
    </message>
</context>
<context>
    <name>SaveDialog</name>
    <message>
        <source>“%1” is a project, and an export does not write over one. Choose another name.</source>
        <translation>„%1“ ist ein Projekt, und ein Export überschreibt keines. Wählen Sie einen anderen Namen.</translation>
    </message>
</context>
<context>
    <name>ScenarioFiles</name>
    <message>
        <source>Open Scenario</source>
        <translation>Szenario öffnen</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>“%1” was not opened. %2</source>
        <translation>„%1“ wurde nicht geöffnet. %2</translation>
    </message>
    <message>
        <source>Save Scenario</source>
        <translation>Szenario speichern</translation>
    </message>
</context>
<context>
    <name>SheetParts</name>
    <message>
        <source>90% range, from</source>
        <translation>90-%-Bereich, von</translation>
    </message>
    <message>
        <source>90% range, to</source>
        <translation>90-%-Bereich, bis</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 (date)</source>
        <translation>%1 (Datum)</translation>
    </message>
</context>
<context>
    <name>SummarySheet</name>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Bugs</source>
        <translation>Bugs</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Ausfälle</translation>
    </message>
    <message>
        <source>End of the data</source>
        <translation>Ende der Daten</translation>
    </message>
    <message>
        <source>Open now</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Forecast by</source>
        <translation>Prognose nach</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Faults left at release</source>
        <translation>Restfehler bei Freigabe</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Intensity at release</source>
        <translation>Intensität bei Freigabe</translation>
    </message>
    <message>
        <source>MTBF at release</source>
        <translation>MTBF bei Freigabe</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>Einsatz</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Chance that the targets are met today</source>
        <translation>Wahrscheinlichkeit, dass die Ziele heute erreicht sind</translation>
    </message>
</context>
<context>
    <name>TeamCharts</name>
    <message>
        <source>Faults with %1, and their 90% bands</source>
        <translation>Fehler bei %1, mit 90-%-Bändern</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>Noch keine Ergebnisse</translation>
    </message>
    <message>
        <source>found</source>
        <translation>gefunden</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>behoben</translation>
    </message>
    <message>
        <source>queue</source>
        <translation>wartend</translation>
    </message>
    <message>
        <source>introduced</source>
        <translation>eingebaut</translation>
    </message>
    <message>
        <source>release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Cost by release time</source>
        <translation>Kosten nach Freigabezeit</translation>
    </message>
    <message>
        <source>Cost by plan</source>
        <translation>Kosten nach Plan</translation>
    </message>
    <message>
        <source>Cost above the least, in %; rows: %1</source>
        <translation>Mehrkosten in %; Zeilen: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1. Beyond a limit.</source>
        <translation>%1. Jenseits einer Grenze.</translation>
    </message>
    <message>
        <source>Cost; rows: %1</source>
        <translation>Kosten; Zeilen: %1</translation>
    </message>
    <message>
        <source>Cost, in units of %1; rows: %2</source>
        <translation>Kosten in Einheiten von %1; Zeilen: %2</translation>
    </message>
</context>
<context>
    <name>TeamComparison</name>
    <message>
        <source>“%1” is not a team. Give a whole number for each type, such as %2.</source>
        <translation>„%1“ ist kein Team. Geben Sie für jeden Typ eine ganze Zahl an, etwa %2.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Give from 1 to %1 teams, with commas between them.</source>
        <translation>Geben Sie 1 bis %1 Teams an, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>Noch keine Ergebnisse</translation>
    </message>
    <message>
        <source>Faults found</source>
        <translation>Gefundene Fehler</translation>
    </message>
    <message>
        <source>Faults fixed</source>
        <translation>Behobene Fehler</translation>
    </message>
    <message>
        <source>Faults introduced</source>
        <translation>Eingebaute Fehler</translation>
    </message>
</context>
<context>
    <name>TeamForm</name>
    <message>
        <source>What it costs</source>
        <translation>Was es kostet</translation>
    </message>
    <message>
        <source>The costs besides wages, such as equipment and the revenue lost by waiting.</source>
        <translation>Zusätzlich zu den Löhnen: Ausstattung und was das Warten kostet.</translation>
    </message>
    <message>
        <source>The cost of one fix, on top of the wage of whoever makes it.</source>
        <translation>Die Kosten einer Korrektur, zusätzlich zum Lohn.</translation>
    </message>
    <message>
        <source>The cost of each fault that is not fixed at the release, found or not.</source>
        <translation>Die Kosten jedes Fehlers, der bei der Freigabe nicht behoben ist, ob gefunden oder nicht.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>The sign or the code of the currency. No amount is converted.</source>
        <translation>Ein Zeichen oder Kürzel. Es ist nur eine Beschriftung.</translation>
    </message>
    <message>
        <source>The work</source>
        <translation>Die Arbeit</translation>
    </message>
    <message>
        <source>The mean number not yet found when the team starts.</source>
        <translation>Die mittlere Zahl, die beim Start des Teams noch nicht gefunden ist.</translation>
    </message>
    <message>
        <source>The faults that are found but not yet fixed when the team starts.</source>
        <translation>Die Fehler, die beim Start des Teams gefunden, aber noch nicht behoben sind.</translation>
    </message>
    <message>
        <source>How the time of a fix varies around its mean.</source>
        <translation>Wie die Dauer einer Korrektur um ihr Mittel streut.</translation>
    </message>
    <message>
        <source>The standard deviation over the mean, for log-normal, Weibull and gamma times.</source>
        <translation>Die Standardabweichung geteilt durch das Mittel, für Lognormal-, Weibull- und Gamma-Dauern.</translation>
    </message>
    <message>
        <source>Time is in</source>
        <translation>Zeiteinheit</translation>
    </message>
    <message>
        <source>The unit of the times and rates. Changing it converts no number.</source>
        <translation>Die Einheit der Zeiten und Raten. Beim Ändern wird keine Zahl umgerechnet.</translation>
    </message>
    <message>
        <source>What to search</source>
        <translation>Was gesucht wird</translation>
    </message>
    <message>
        <source>Counted from when the team starts. Make both the same to fix the release.</source>
        <translation>Gezählt ab dem Start des Teams. Setzen Sie beide gleich, um die Freigabe festzulegen.</translation>
    </message>
    <message>
        <source>Release from, %2</source>
        <translation>Freigabe ab, %2</translation>
    </message>
    <message>
        <source>Release to, %2</source>
        <translation>Freigabe bis, %2</translation>
    </message>
    <message>
        <source>The most people that the whole team may have.</source>
        <translation>Die Höchstzahl der Personen im ganzen Team.</translation>
    </message>
    <message>
        <source>The latest release.</source>
        <translation>Die späteste Freigabe.</translation>
    </message>
    <message>
        <source>The mean number of faults not fixed at the release.</source>
        <translation>Die mittlere Zahl der bei der Freigabe nicht behobenen Fehler.</translation>
    </message>
    <message>
        <source>The number of simulated runs. Four times as many halve the random error.</source>
        <translation>Die Zahl der simulierten Läufe. Viermal so viele halbieren den Zufallsfehler.</translation>
    </message>
    <message>
        <source>Until the release date</source>
        <translation>Bis zum Freigabetermin</translation>
    </message>
    <message>
        <source>The team works from the end of the data to the release date of the other pages. Otherwise it works for the time that is set or searched below.</source>
        <translation>Das Team arbeitet vom Ende der Daten bis zum Freigabetermin der anderen Seiten. Sonst arbeitet es so lange, wie unten festgelegt oder gesucht wird.</translation>
    </message>
</context>
<context>
    <name>TeamWording</name>
    <message>
        <source>%1 costs about %2, and lets %3 faults escape.</source>
        <translation>%1 kosten etwa %2 und lassen %3 Fehler entweichen.</translation>
    </message>
    <message>
        <source>No plan within the limits lets at most %1 faults escape; the fewest is %2.</source>
        <translation>Kein Plan innerhalb der Grenzen lässt höchstens %1 Fehler entweichen; das Minimum ist %2.</translation>
    </message>
    <message>
        <source>The best plan found is %1, at about %2.</source>
        <translation>Der beste gefundene Plan ist %1, für etwa %2.</translation>
    </message>
    <message>
        <source>There are too many teams to try all, so a local search tried %1; it may have missed the best.</source>
        <translation>Es gibt zu viele Teams, um alle zu prüfen; eine lokale Suche hat %1 geprüft und das beste womöglich verfehlt.</translation>
    </message>
    <message numerus="yes">
        <source>%n other team(s) lie within the noise.</source>
        <translation>
            <numerusform>%n weiteres Team liegt im Rauschen.</numerusform>
            <numerusform>%n weitere Teams liegen im Rauschen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every other team is clearly dearer.</source>
        <translation>Jedes andere Team ist deutlich teurer.</translation>
    </message>
    <message>
        <source>A wider range may be cheaper still: %1.</source>
        <translation>Ein größerer Bereich könnte noch günstiger sein: %1.</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Niemand</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 für %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>release time</source>
        <translation>Freigabezeit</translation>
    </message>
    <message>
        <source>type %1</source>
        <translation>Typ %1</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>An idle person of an earlier type takes the next fault first.</source>
        <translation>Eine freie Person eines weiter oben stehenden Typs nimmt den nächsten Fehler zuerst.</translation>
    </message>
    <message>
        <source>A number, or a range to search, such as 1-10.</source>
        <translation>Eine Zahl oder ein Suchbereich wie 1-10.</translation>
    </message>
    <message>
        <source>The share of the hidden faults that one person finds %1.</source>
        <translation>Der Anteil der verborgenen Fehler, den eine Person %1 findet.</translation>
    </message>
    <message>
        <source>How many faults one person fixes, when never idle. 0 for one who only tests.</source>
        <translation>Wie viele Fehler eine Person ohne Leerlauf behebt. 0 für jemanden, der nur testet.</translation>
    </message>
    <message>
        <source>The chance that a fix adds a new fault, from 0 to below 1.</source>
        <translation>Die Wahrscheinlichkeit, dass eine Korrektur einen neuen Fehler einbaut, von 0 bis unter 1.</translation>
    </message>
    <message>
        <source>What one person costs.</source>
        <translation>Was eine Person kostet.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Standardfehler</translation>
    </message>
    <message>
        <source>Escaping</source>
        <translation>Entwichen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>Finds %1</source>
        <translation>Findet %1</translation>
    </message>
    <message>
        <source>Fixes %1</source>
        <translation>Behebt %1</translation>
    </message>
    <message>
        <source>Bad fixes</source>
        <translation>Folgefehler</translation>
    </message>
    <message>
        <source>Wage %1</source>
        <translation>Lohn %1</translation>
    </message>
    <message>
        <source>Hidden faults</source>
        <translation>Verborgene Fehler</translation>
    </message>
    <message>
        <source>Waiting for a fix</source>
        <translation>Offene Fehler</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Release, %2</source>
        <translation>Freigabe, %2</translation>
    </message>
    <message>
        <source>Overhead, %1</source>
        <translation>Fixkosten, %1</translation>
    </message>
    <message>
        <source>A fix</source>
        <translation>Eine Korrektur</translation>
    </message>
    <message>
        <source>An escaped fault</source>
        <translation>Entwichener Fehler</translation>
    </message>
    <message>
        <source>Spread of fix times</source>
        <translation>Streuung der Dauer</translation>
    </message>
    <message>
        <source>Fix times</source>
        <translation>Korrekturdauern</translation>
    </message>
    <message>
        <source>People, at most</source>
        <translation>Personen, max.</translation>
    </message>
    <message>
        <source>Deadline, %2</source>
        <translation>Frist, %2</translation>
    </message>
    <message>
        <source>Escaping, at most</source>
        <translation>Entwichen, max.</translation>
    </message>
    <message>
        <source>exponential</source>
        <translation>exponentiell</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>konstant</translation>
    </message>
    <message>
        <source>log-normal</source>
        <translation>lognormal</translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation>Weibull</translation>
    </message>
    <message>
        <source>gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>from the data</source>
        <translation>aus den Daten</translation>
    </message>
    <message>
        <source>At these costs no team earns its wages, so the earliest release is the cheapest.</source>
        <translation>Bei diesen Kosten verdient kein Team seinen Lohn; daher ist die früheste Freigabe die günstigste.</translation>
    </message>
    <message>
        <source>The wages and costs are only examples.</source>
        <translation>Die Löhne und Kosten sind nur Beispiele.</translation>
    </message>
</context>
<context>
    <name>TermsForm</name>
    <message>
        <source>Times</source>
        <translation>Zeiten</translation>
    </message>
    <message>
        <source>Lifetime ends</source>
        <translation>Lebensdauer bis</translation>
    </message>
    <message>
        <source>When failures no longer matter, counted from the start of testing. Without it, every fault left fails in the field some day.</source>
        <translation>Wann Ausfälle keine Rolle mehr spielen, gezählt ab Testbeginn. Ohne diese Angabe fällt jeder Restfehler irgendwann im Feld auf.</translation>
    </message>
    <message>
        <source>Plan from</source>
        <translation>Planen ab</translation>
    </message>
    <message>
        <source>The earliest release. Without it, the end of the data.</source>
        <translation>Die früheste Freigabe. Ohne diese Angabe das Ende der Daten.</translation>
    </message>
    <message>
        <source>What it costs</source>
        <translation>Was es kostet</translation>
    </message>
    <message>
        <source>The cost of fixing a fault that testing has found.</source>
        <translation>Die Kosten, einen im Test gefundenen Fehler zu beheben.</translation>
    </message>
    <message>
        <source>The cost of fixing a fault that users have met, including the harm that it did.</source>
        <translation>Die Kosten, einen Fehler zu beheben, auf den Anwender gestoßen sind, samt dem Schaden.</translation>
    </message>
    <message>
        <source>The cost of the team and the equipment, and the revenue lost by waiting.</source>
        <translation>Das Team, die Ausstattung und was das Warten kostet.</translation>
    </message>
    <message>
        <source>The cost of one unit of effort, such as a CPU hour or a test case. For a model without effort, time stands for it.</source>
        <translation>Etwa eine CPU-Stunde oder ein Testfall. Bei einem Modell ohne Aufwand steht die Zeit dafür.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>The sign or the code of the currency. No amount is converted.</source>
        <translation>Ein Zeichen oder Kürzel. Es ist nur eine Beschriftung.</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Ziele</translation>
    </message>
    <message>
        <source>How fast failures may still come.</source>
        <translation>Wie schnell Ausfälle noch auftreten dürfen.</translation>
    </message>
    <message>
        <source>The share of all faults that must have been found.</source>
        <translation>Der Anteil aller Fehler, der gefunden sein muss.</translation>
    </message>
    <message>
        <source>The mean time between failures.</source>
        <translation>Die mittlere Zeit zwischen Ausfällen.</translation>
    </message>
    <message>
        <source>The stretch of use that should pass without a failure.</source>
        <translation>Die Nutzungsdauer, die ohne Ausfall verlaufen soll.</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Sicherheit</translation>
    </message>
    <message>
        <source>The least chance with which every target must be met, for a go.</source>
        <translation>Die Mindestchance, mit der für eine Freigabe jedes Ziel erreicht sein muss.</translation>
    </message>
    <message>
        <source>The faults that nobody has found yet. Open bugs are not among them.</source>
        <translation>Die Fehler, die noch niemand gefunden hat. Offene Bugs gehören nicht dazu.</translation>
    </message>
    <message>
        <source>The chance of no failure in the stretch of use that is set below.</source>
        <translation>Die Chance, dass in der unten festgelegten Einsatzdauer nichts ausfällt.</translation>
    </message>
    <message>
        <source>Reliability over</source>
        <translation>Zuverlässigkeit über</translation>
    </message>
</context>
<context>
    <name>TestChart</name>
    <message>
        <source>tests left, as planned</source>
        <translation>Resttests laut Plan</translation>
    </message>
    <message>
        <source>not yet run</source>
        <translation>noch nicht ausgeführt</translation>
    </message>
    <message>
        <source>not yet passed</source>
        <translation>noch nicht bestanden</translation>
    </message>
    <message>
        <source>Tests left (left axis), and bugs (right axis)</source>
        <translation>Resttests (linke Achse) und Bugs (rechte Achse)</translation>
    </message>
    <message>
        <source>bugs found</source>
        <translation>Bugs gefunden</translation>
    </message>
    <message>
        <source>bugs closed</source>
        <translation>Bugs geschlossen</translation>
    </message>
    <message>
        <source>testing stopped</source>
        <translation>Test ruht</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>The table has no column “%1”.</source>
        <translation>Die Tabelle hat keine Spalte „%1“.</translation>
    </message>
    <message>
        <source>The project holds no data set.</source>
        <translation>Das Projekt enthält keinen Datensatz.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>A project has been read already, so options on how to read a file do not apply.</source>
        <translation>Ein Projekt ist bereits eingelesen; Optionen zum Lesen einer Datei gelten daher nicht.</translation>
    </message>
    <message>
        <source>The project has no data set “%1”.</source>
        <translation>Das Projekt hat keinen Datensatz „%1“.</translation>
    </message>
    <message>
        <source>Only a further column of numbers in a table of periods can be the clock.</source>
        <translation>Nur eine weitere Zahlenspalte in einer Tabelle von Perioden kann als Uhr dienen.</translation>
    </message>
    <message>
        <source>--%1 needs data with dates, and these have none.</source>
        <translation>--%1 braucht datierte Daten, und diese sind es nicht.</translation>
    </message>
    <message>
        <source>The data do not tell how many faults are hidden, so the scenario must give “faults”.</source>
        <translation>Die Daten verraten nicht, wie viele Fehler verborgen sind; das Szenario muss daher „faults“ angeben.</translation>
    </message>
    <message>
        <source>“%1” is not used: in row %2 of the table, its number is missing, falls or is out of range.</source>
        <translation>„%1“ wird nicht verwendet: In Zeile %2 der Tabelle fehlt die Zahl, sie fällt oder liegt außerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>“%1” is not used: by row %2 of the table, more are fixed than found.</source>
        <translation>„%1“ wird nicht verwendet: Bis Zeile %2 der Tabelle sind mehr behoben als gefunden.</translation>
    </message>
    <message>
        <source>No type or label marks any record as a defect, so all were taken to be defects.</source>
        <translation>Kein Typ und kein Label kennzeichnet einen Eintrag als Fehler; daher gelten alle als Fehler.</translation>
    </message>
    <message>
        <source>No record is closed. If the export left out closed ones, the early failures are missing.</source>
        <translation>Kein Eintrag ist geschlossen. Falls der Export geschlossene ausließ, fehlen die frühen Ausfälle.</translation>
    </message>
    <message>
        <source>Most records were left out as not marked as defects. If all are defects, switch that rule off.</source>
        <translation>Die meisten Einträge wurden ausgelassen, weil sie nicht als Fehler gekennzeichnet sind. Falls alle Fehler sind, schalten Sie diese Regel aus.</translation>
    </message>
    <message numerus="yes">
        <source>The %1 errors hold only %n different message(s). To count faults and not their occurrences, leave out the repeats.</source>
        <translation>
            <numerusform>Die %1 Fehlerzeilen enthalten nur %n Meldung. Um Fehler statt ihres Auftretens zu zählen, lassen Sie die Wiederholungen aus.</numerusform>
            <numerusform>Die %1 Fehlerzeilen enthalten nur %n verschiedene Meldungen. Um Fehler statt ihres Auftretens zu zählen, lassen Sie die Wiederholungen aus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n record(s) without a date could not be counted.</source>
        <translation>
            <numerusform>%n Eintrag ohne Datum konnte nicht gezählt werden.</numerusform>
            <numerusform>%n Einträge ohne Datum konnten nicht gezählt werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>One failure, on %1, lies months from all the others. Check its date, or leave it out.</source>
        <translation>Ein Ausfall, am %1, liegt Monate von allen anderen entfernt. Prüfen Sie sein Datum oder lassen Sie ihn aus.</translation>
    </message>
    <message>
        <source>Other records run to %1, long after the last failure, and that counts as testing without a failure. If testing stopped earlier, set the end.</source>
        <translation>Andere Einträge reichen bis %1, lange nach dem letzten Ausfall, und das zählt als Testen ohne Ausfall. Falls der Test früher endete, setzen Sie das Ende.</translation>
    </message>
    <message>
        <source>%1 of the %2 failures came at once, on %3. Were they entered in bulk?</source>
        <translation>%1 der %2 Ausfälle kamen auf einmal, am %3. Wurden sie gesammelt eingetragen?</translation>
    </message>
    <message>
        <source>All %1 failures have the same date, %2. A fit needs failures spread over time.</source>
        <translation>Alle %1 Ausfälle haben dasselbe Datum, %2. Eine Anpassung braucht Ausfälle, die über die Zeit verteilt sind.</translation>
    </message>
    <message>
        <source>That makes more than %1 periods. Choose a longer period.</source>
        <translation>Das ergibt mehr als %1 Perioden. Wählen Sie eine längere Periode.</translation>
    </message>
    <message>
        <source>The filter on “%1” does nothing: the table has no such column.</source>
        <translation>Der Filter auf „%1“ bewirkt nichts: Die Tabelle hat keine solche Spalte.</translation>
    </message>
    <message>
        <source>%1 is too small. Use a shorter unit of time.</source>
        <translation>%1 ist zu klein. Verwenden Sie eine kürzere Zeiteinheit.</translation>
    </message>
    <message>
        <source>The cell is empty. It needs a date.</source>
        <translation>Die Zelle ist leer. Sie braucht ein Datum.</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>„%1“ ist kein Datum.</translation>
    </message>
    <message>
        <source>Time runs backwards, from %1 to %2. Put the rows in order of time, oldest first.</source>
        <translation>Die Zeit läuft rückwärts, von %1 auf %2. Ordnen Sie die Zeilen nach der Zeit, die älteste zuerst.</translation>
    </message>
    <message>
        <source>%1 is not a whole number of failures.</source>
        <translation>%1 ist keine ganze Zahl von Ausfällen.</translation>
    </message>
    <message>
        <source>The running total falls from %1 to %2. It can only stay or rise.</source>
        <translation>Die laufende Summe fällt von %1 auf %2. Sie kann nur gleich bleiben oder steigen.</translation>
    </message>
    <message>
        <source>The first period must end after time 0. Number the periods from 1.</source>
        <translation>Die erste Periode muss nach der Zeit 0 enden. Nummerieren Sie die Perioden ab 1.</translation>
    </message>
    <message>
        <source>This period has no length: it ends when the one above does.</source>
        <translation>Diese Periode hat keine Länge: Sie endet zugleich mit der darüber.</translation>
    </message>
    <message>
        <source>The cell is empty. It needs a number.</source>
        <translation>Die Zelle ist leer. Sie braucht eine Zahl.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1 is negative. Times and counts start at 0.</source>
        <translation>%1 ist negativ. Zeiten und Anzahlen beginnen bei 0.</translation>
    </message>
    <message>
        <source>%1 is too large. The limit is %2.</source>
        <translation>%1 ist zu groß. Die Grenze ist %2.</translation>
    </message>
    <message numerus="yes">
        <source>Too few failures: leaving out %Ln row(s) leaves %1, and a fit needs at least %2.</source>
        <translation>
            <numerusform>Zu wenige Ausfälle: Ohne %Ln ausgelassene Zeile bleiben %1, und eine Anpassung braucht mindestens %2.</numerusform>
            <numerusform>Zu wenige Ausfälle: Ohne %Ln ausgelassene Zeilen bleiben %1, und eine Anpassung braucht mindestens %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The table holds no failures. A fit needs at least %1.</source>
        <translation>Die Tabelle enthält keine Ausfälle. Eine Anpassung braucht mindestens %1.</translation>
    </message>
    <message>
        <source>Too few failures: the table holds %1, and a fit needs at least %2.</source>
        <translation>Zu wenige Ausfälle: Die Tabelle enthält %1, und eine Anpassung braucht mindestens %2.</translation>
    </message>
    <message>
        <source>Every failure is at time 0. A fit needs failures spread over time.</source>
        <translation>Jeder Ausfall liegt bei der Zeit 0. Eine Anpassung braucht Ausfälle, die über die Zeit verteilt sind.</translation>
    </message>
    <message numerus="yes">
        <source>%n failure(s) at time 0: taken to have happened some time before %1, the first time above 0.</source>
        <translation>
            <numerusform>%n Ausfall bei der Zeit 0: Er gilt als irgendwann vor %1 eingetreten, der ersten Zeit über 0.</numerusform>
            <numerusform>%n Ausfälle bei der Zeit 0: Sie gelten als irgendwann vor %1 eingetreten, der ersten Zeit über 0.</numerusform>
        </translation>
    </message>
    <message>
        <source>The first period runs from 0 to %1, far longer than the others. If testing began later, set the start of observation.</source>
        <translation>Die erste Periode reicht von 0 bis %1, viel länger als die anderen. Falls der Test später begann, setzen Sie den Beginn der Beobachtung.</translation>
    </message>
    <message>
        <source>left out by hand</source>
        <translation>von Hand ausgelassen</translation>
    </message>
    <message>
        <source>pull requests</source>
        <translation>Pull Requests</translation>
    </message>
    <message>
        <source>not marked as defects</source>
        <translation>nicht als Fehler gekennzeichnet</translation>
    </message>
    <message>
        <source>enhancements</source>
        <translation>Erweiterungen</translation>
    </message>
    <message>
        <source>duplicate, invalid or rejected</source>
        <translation>doppelt, ungültig oder abgelehnt</translation>
    </message>
    <message>
        <source>below the error level</source>
        <translation>unter der Fehlerstufe</translation>
    </message>
    <message>
        <source>filtered out</source>
        <translation>herausgefiltert</translation>
    </message>
    <message>
        <source>without a date</source>
        <translation>ohne Datum</translation>
    </message>
    <message>
        <source>before the start</source>
        <translation>vor dem Beginn</translation>
    </message>
    <message>
        <source>after the end</source>
        <translation>nach dem Ende</translation>
    </message>
    <message>
        <source>repeated messages</source>
        <translation>wiederholte Meldungen</translation>
    </message>
    <message>
        <source>The table has no column “%1” to use as its clock.</source>
        <translation>Die Tabelle hat keine Spalte „%1“, die als Uhr dienen könnte.</translation>
    </message>
    <message>
        <source>“%1” cannot be the clock: in row %2 of the table, the effort is missing, falls or is out of range.</source>
        <translation>„%1“ kann nicht als Uhr dienen: In Zeile %2 der Tabelle fehlt der Aufwand, er fällt oder liegt außerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>detection rate so far, as a multiple of that without the change</source>
        <translation>bisherige Entdeckungsrate, als Vielfaches derjenigen ohne den Wechsel</translation>
    </message>
    <message>
        <source>extra fraction of faults found so far, thanks to the change</source>
        <translation>zusätzlicher Anteil bisher gefundener Fehler dank des Wechsels</translation>
    </message>
    <message>
        <source>There are too few data to have a rate on each side of a change.</source>
        <translation>Es gibt zu wenige Daten für je eine Rate vor und nach einem Wechsel.</translation>
    </message>
    <message>
        <source>The change is held at or after the end of the data, so nothing shows its effect.</source>
        <translation>Der Wechsel ist am oder nach dem Ende der Daten festgehalten; nichts zeigt daher seine Wirkung.</translation>
    </message>
    <message>
        <source>mean time from finding to fixing</source>
        <translation>mittlere Zeit vom Finden bis zum Beheben</translation>
    </message>
    <message>
        <source>Needs the fixes by period: a column “fixed” beside the failures, or the resolved dates of a tracker. These data have none.</source>
        <translation>Braucht die Korrekturen je Periode: eine Spalte „behoben“ neben den Ausfällen oder die Erledigungsdaten eines Trackers. Diese Daten haben keine.</translation>
    </message>
    <message>
        <source>It is always fitted by least squares, so it has no likelihood to be ranked by.</source>
        <translation>Es wird immer mit kleinsten Quadraten angepasst und hat daher keine Likelihood für die Rangfolge.</translation>
    </message>
    <message>
        <source>effect of one unit of “%1”</source>
        <translation>Wirkung einer Einheit von „%1“</translation>
    </message>
    <message>
        <source>The effect of an activity ran to the edge of its range: the data do not settle it.</source>
        <translation>Die Wirkung einer Aktivität lief an den Rand ihres Bereichs: Die Daten legen sie nicht fest.</translation>
    </message>
    <message>
        <source>Needs failures by period, and beside them columns of the testing done, such as “test hours” or “reviews”. These data have none.</source>
        <translation>Braucht Ausfälle je Periode und daneben Spalten mit der Testarbeit, etwa „Teststunden“ oder „Reviews“. Diese Daten haben keine.</translation>
    </message>
    <message>
        <source>Needs a column “%1” of numbers that vary, and the data have none.</source>
        <translation>Braucht eine Spalte „%1“ mit veränderlichen Zahlen, und die Daten haben keine.</translation>
    </message>
    <message>
        <source>Its parameter %1 cannot be held at %2.</source>
        <translation>Sein Parameter %1 kann nicht bei %2 festgehalten werden.</translation>
    </message>
    <message>
        <source>faults in all, found or not</source>
        <translation>alle Fehler, ob gefunden oder nicht</translation>
    </message>
    <message>
        <source>sets the share found in a period without any activity</source>
        <translation>bestimmt den Anteil, der in einer Periode ohne Aktivität gefunden wird</translation>
    </message>
    <message>
        <source>Needs at least %1 periods; the data have %2.</source>
        <translation>Braucht mindestens %1 Perioden; die Daten haben %2.</translation>
    </message>
    <message>
        <source>Only the first %1 of the %2 columns were tried.</source>
        <translation>Nur die ersten %1 der %2 Spalten wurden geprüft.</translation>
    </message>
    <message>
        <source>Needs a column of the effort spent in each period, such as “CPU hours”, “test cases” or “person-days”. These data have none.</source>
        <translation>Braucht eine Spalte mit dem Aufwand jeder Periode, etwa „CPU-Stunden“, „Testfälle“ oder „Aufwand“. Diese Daten haben keine.</translation>
    </message>
    <message>
        <source>time at which effort is spent fastest</source>
        <translation>Zeitpunkt, an dem der Aufwand am schnellsten anfällt</translation>
    </message>
    <message>
        <source>Its parameter %1 ran to the edge of its range, so it has become %2.</source>
        <translation>Sein Parameter %1 lief an den Rand seines Bereichs; daraus wurde %2.</translation>
    </message>
    <message>
        <source>a Gompertz curve of effort</source>
        <translation>eine Gompertz-Kurve des Aufwands</translation>
    </message>
    <message>
        <source>No logistic curve follows this effort.</source>
        <translation>Keine logistische Kurve folgt diesem Aufwand.</translation>
    </message>
    <message>
        <source>Needs at least %1 failures; the data have %2.</source>
        <translation>Braucht mindestens %1 Ausfälle; die Daten haben %2.</translation>
    </message>
    <message>
        <source>Needs at least %1 different failure times; the data have %2.</source>
        <translation>Braucht mindestens %1 verschiedene Ausfallzeiten; die Daten haben %2.</translation>
    </message>
    <message>
        <source>Its parameter %1 ran to the edge of its range: the data do not settle it.</source>
        <translation>Sein Parameter %1 lief an den Rand seines Bereichs: Die Daten legen ihn nicht fest.</translation>
    </message>
    <message>
        <source>The curve starts at m(0) = %1, not at 0, which flatters its fit.</source>
        <translation>Die Kurve beginnt bei m(0) = %1 statt bei 0, was ihrer Anpassung schmeichelt.</translation>
    </message>
    <message>
        <source>These data are impossible at the held values.</source>
        <translation>Bei den festgehaltenen Werten sind diese Daten unmöglich.</translation>
    </message>
    <message>
        <source>No parameters give these data a finite fit.</source>
        <translation>Keine Parameter ergeben für diese Daten eine endliche Anpassung.</translation>
    </message>
    <message>
        <source>These data do not yet bound the total under this model, so the total and the faults left are withheld.</source>
        <translation>Diese Daten grenzen die Gesamtzahl unter diesem Modell noch nicht ein; Gesamtzahl und Restfehler werden daher nicht genannt.</translation>
    </message>
    <message>
        <source>Its total is below the failures already seen, so it understates what is left.</source>
        <translation>Seine Gesamtzahl liegt unter den schon beobachteten Ausfällen; es unterschätzt daher den Rest.</translation>
    </message>
    <message>
        <source>This model describes the gaps between failures, so it needs the time of each. These data are counts.</source>
        <translation>Dieses Modell beschreibt die Abstände zwischen Ausfällen und braucht daher die Zeit jedes einzelnen. Diese Daten sind Anzahlen.</translation>
    </message>
    <message>
        <source>This curve does not start at zero, so failure times have no likelihood under it. Fit by least squares, or use the exact form.</source>
        <translation>Diese Kurve beginnt nicht bei null; Ausfallzeiten haben unter ihr daher keine Likelihood. Passen Sie mit kleinsten Quadraten an oder nehmen Sie die exakte Form.</translation>
    </message>
    <message>
        <source>AIC</source>
        <translation>AIC</translation>
    </message>
    <message>
        <source>Akaike information criterion: misfit plus a charge for each parameter. Lower is better; a gap under 2 means little.</source>
        <translation>Akaike-Informationskriterium: Fehlanpassung plus ein Aufschlag je Parameter. Niedriger ist besser; ein Abstand unter 2 besagt wenig.</translation>
    </message>
    <message>
        <source>AICc</source>
        <translation>AICc</translation>
    </message>
    <message>
        <source>AIC corrected for few failures. Lower is better.</source>
        <translation>AIC, korrigiert für wenige Ausfälle. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>BIC</source>
        <translation>BIC</translation>
    </message>
    <message>
        <source>Bayesian information criterion: like AIC, with a higher charge for each parameter. Lower is better.</source>
        <translation>Bayessches Informationskriterium: wie AIC, mit höherem Aufschlag je Parameter. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>AIC (LS)</source>
        <translation>AIC (KQ)</translation>
    </message>
    <message>
        <source>The least-squares counterpart of AIC, not comparable with it. Lower is better.</source>
        <translation>Das Gegenstück zum AIC für kleinste Quadrate, nicht mit ihm vergleichbar. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>SSE</source>
        <translation>SSE</translation>
    </message>
    <message>
        <source>Sum of the squared gaps between the curve and the running total. Lower is better.</source>
        <translation>Summe der quadrierten Abstände zwischen Kurve und laufender Summe. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>MSE</source>
        <translation>MSE</translation>
    </message>
    <message>
        <source>Mean squared gap between the curve and the running total, allowing for the number of parameters. Lower is better.</source>
        <translation>Mittlerer quadrierter Abstand zwischen Kurve und laufender Summe, unter Berücksichtigung der Parameterzahl. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>MAE</source>
        <translation>MAE</translation>
    </message>
    <message>
        <source>Mean gap between the curve and the running total, in failures. Lower is better.</source>
        <translation>Mittlerer Abstand zwischen Kurve und laufender Summe, in Ausfällen. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>MRE</source>
        <translation>MRE</translation>
    </message>
    <message>
        <source>Mean gap as a share of the running total. Lower is better.</source>
        <translation>Mittlerer Abstand als Anteil der laufenden Summe. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>NRMSE</source>
        <translation>NRMSE</translation>
    </message>
    <message>
        <source>Root mean squared gap as a share of the mean running total. Lower is better.</source>
        <translation>Wurzel des mittleren quadrierten Abstands als Anteil der mittleren laufenden Summe. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>Share of the running total&apos;s variation that the curve explains. Closer to 1 is better.</source>
        <translation>Anteil der Streuung der laufenden Summe, den die Kurve erklärt. Näher an 1 ist besser.</translation>
    </message>
    <message>
        <source>PRR</source>
        <translation>PRR</translation>
    </message>
    <message>
        <source>Predictive ratio risk: squared gaps relative to the curve, hard on underestimates. Lower is better.</source>
        <translation>Predictive Ratio Risk: quadrierte Abstände relativ zur Kurve, streng bei Unterschätzung. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>PP</source>
        <translation>PP</translation>
    </message>
    <message>
        <source>Predictive power: squared gaps relative to the data, hard on overestimates. Lower is better.</source>
        <translation>Predictive Power: quadrierte Abstände relativ zu den Daten, streng bei Überschätzung. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>Theil</source>
        <translation>Theil</translation>
    </message>
    <message>
        <source>Theil&apos;s statistic: the size of the gaps relative to the size of the data. Lower is better.</source>
        <translation>Theils Statistik: die Größe der Abstände relativ zur Größe der Daten. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>KS</source>
        <translation>KS</translation>
    </message>
    <message>
        <source>Kolmogorov-Smirnov distance: the largest gap between the observed and the fitted share of failures. Lower is better.</source>
        <translation>Kolmogorow-Smirnow-Abstand: der größte Abstand zwischen beobachtetem und angepasstem Anteil der Ausfälle. Niedriger ist besser.</translation>
    </message>
    <message>
        <source>The chosen window holds too few failures: a fit needs at least %1, spread over time.</source>
        <translation>Der gewählte Ausschnitt enthält zu wenige Ausfälle: Eine Anpassung braucht mindestens %1, über die Zeit verteilt.</translation>
    </message>
    <message>
        <source>earlier periods or gaps that it looks at</source>
        <translation>frühere Perioden oder Abstände, die es betrachtet</translation>
    </message>
    <message>
        <source>price of large weights; more gives a smoother model</source>
        <translation>Preis großer Gewichte; mehr ergibt ein glatteres Modell</translation>
    </message>
    <message>
        <source>units in the hidden layer</source>
        <translation>Einheiten in der verdeckten Schicht</translation>
    </message>
    <message>
        <source>passes over the data</source>
        <translation>Durchläufe über die Daten</translation>
    </message>
    <message>
        <source>steps that tune the membership functions</source>
        <translation>Schritte, die die Zugehörigkeitsfunktionen abstimmen</translation>
    </message>
    <message>
        <source>generations of the search</source>
        <translation>Generationen der Suche</translation>
    </message>
    <message>
        <source>highest degree of the polynomials</source>
        <translation>höchster Grad der Polynome</translation>
    </message>
    <message>
        <source>sharpness of the kernel</source>
        <translation>Schärfe des Kerns</translation>
    </message>
    <message>
        <source>trees in the forest</source>
        <translation>Bäume im Wald</translation>
    </message>
    <message>
        <source>fewest examples in a leaf</source>
        <translation>wenigste Beispiele in einem Blatt</translation>
    </message>
    <message>
        <source>price of straying from the curve</source>
        <translation>Preis des Abweichens von der Kurve</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>if the last step is %1 and the trend is %2, the next is %3% of the recent level</source>
        <translation>ist der letzte Schritt %1 und der Trend %2, beträgt der nächste %3 % des jüngsten Niveaus</translation>
    </message>
    <message>
        <source>Neural network</source>
        <translation>Neuronales Netz</translation>
    </message>
    <message>
        <source>A network with one hidden layer learns the next step from the last few, by back-propagation.</source>
        <translation>Ein Netz mit einer verdeckten Schicht lernt per Backpropagation den nächsten Schritt aus den letzten.</translation>
    </message>
    <message>
        <source>Radial basis network</source>
        <translation>Radialbasis-Netz</translation>
    </message>
    <message>
        <source>Sorts the past into typical situations, and expects what followed those most like today.</source>
        <translation>Ordnet die Vergangenheit in typische Lagen und erwartet, was auf die der heutigen ähnlichsten folgte.</translation>
    </message>
    <message>
        <source>Functional link</source>
        <translation>Functional Link</translation>
    </message>
    <message>
        <source>A network with no hidden layer, on Chebyshev polynomials of the last few steps.</source>
        <translation>Ein Netz ohne verdeckte Schicht, auf Tschebyschow-Polynomen der letzten Schritte.</translation>
    </message>
    <message>
        <source>Swarm network</source>
        <translation>Schwarm-Netz</translation>
    </message>
    <message>
        <source>The neural network, with its weights found by a particle swarm.</source>
        <translation>Das neuronale Netz, dessen Gewichte ein Partikelschwarm findet.</translation>
    </message>
    <message>
        <source>Genetic network</source>
        <translation>Genetisches Netz</translation>
    </message>
    <message>
        <source>The neural network, with its weights found by a genetic algorithm.</source>
        <translation>Das neuronale Netz, dessen Gewichte ein genetischer Algorithmus findet.</translation>
    </message>
    <message>
        <source>Grey wolf network</source>
        <translation>Grauwolf-Netz</translation>
    </message>
    <message>
        <source>The neural network, with its weights found by the grey wolf optimiser.</source>
        <translation>Das neuronale Netz, dessen Gewichte der Grauwolf-Optimierer findet.</translation>
    </message>
    <message>
        <source>Swarm functional link</source>
        <translation>Schwarm-Functional-Link</translation>
    </message>
    <message>
        <source>The functional link network, with its weights found by a particle swarm.</source>
        <translation>Das Functional-Link-Netz, dessen Gewichte ein Partikelschwarm findet.</translation>
    </message>
    <message>
        <source>Extreme learning</source>
        <translation>Extreme Learning</translation>
    </message>
    <message>
        <source>A particle swarm chooses a hidden layer, and ridge regression the output.</source>
        <translation>Ein Partikelschwarm wählt eine verdeckte Schicht, eine Ridge-Regression die Ausgabe.</translation>
    </message>
    <message>
        <source>Fuzzy rules</source>
        <translation>Fuzzy-Regeln</translation>
    </message>
    <message>
        <source>Nine rules over Low, Medium and High, which it shows in words.</source>
        <translation>Neun Regeln über Niedrig, Mittel und Hoch, die es in Worten zeigt.</translation>
    </message>
    <message>
        <source>Neuro-fuzzy</source>
        <translation>Neuro-Fuzzy</translation>
    </message>
    <message>
        <source>The fuzzy rules, with the meaning of Low, Medium and High learned too.</source>
        <translation>Die Fuzzy-Regeln, wobei auch die Bedeutung von Niedrig, Mittel und Hoch gelernt wird.</translation>
    </message>
    <message>
        <source>Support vectors</source>
        <translation>Stützvektoren</translation>
    </message>
    <message>
        <source>A kernel regression that single bursts sway little.</source>
        <translation>Eine Kernregression, die einzelne Schübe wenig beirren.</translation>
    </message>
    <message>
        <source>Random forest</source>
        <translation>Random Forest</translation>
    </message>
    <message>
        <source>The mean of many decision trees, each grown on a resample of the past.</source>
        <translation>Das Mittel vieler Entscheidungsbäume, jeder aus einer Stichprobe der Vergangenheit gewachsen.</translation>
    </message>
    <message>
        <source>Ensemble</source>
        <translation>Ensemble</translation>
    </message>
    <message>
        <source>The mean of the neural network, the support vectors and the random forest.</source>
        <translation>Das Mittel aus neuronalem Netz, Stützvektoren und Random Forest.</translation>
    </message>
    <message>
        <source>Curve and network</source>
        <translation>Kurve und Netz</translation>
    </message>
    <message>
        <source>A network corrects the extended log-logistic curve, and pays for straying from it.</source>
        <translation>Ein Netz korrigiert die erweiterte log-logistische Kurve und zahlt für das Abweichen von ihr.</translation>
    </message>
    <message>
        <source>Curve and judgement</source>
        <translation>Kurve und Urteil</translation>
    </message>
    <message>
        <source>For early testing: your judgement of the project steers the total of the extended log-logistic curve.</source>
        <translation>Für den frühen Test: Ihr Urteil über das Projekt lenkt die Gesamtzahl der erweiterten log-logistischen Kurve.</translation>
    </message>
    <message>
        <source>rate at which a hidden fault is found, per unit of effort</source>
        <translation>Rate, mit der ein verborgener Fehler gefunden wird, je Aufwandseinheit</translation>
    </message>
    <message>
        <source>Logistic effort</source>
        <translation>Logistischer Aufwand</translation>
    </message>
    <message>
        <source>Faults are found in step with the effort spent, which rises, peaks and runs out. Needs a column of effort.</source>
        <translation>Fehler werden im Gleichschritt mit dem Aufwand gefunden, der steigt, gipfelt und versiegt. Braucht eine Aufwandsspalte.</translation>
    </message>
    <message>
        <source>Effort with a change</source>
        <translation>Aufwand mit Wechsel</translation>
    </message>
    <message>
        <source>As logistic effort, but after a change each unit of effort finds faults at another rate.</source>
        <translation>Wie logistischer Aufwand, doch nach einem Wechsel findet jede Aufwandseinheit Fehler mit einer anderen Rate.</translation>
    </message>
    <message>
        <source>Failures are not clearly slowing yet, so the total is withheld.</source>
        <translation>Die Ausfälle werden noch nicht eindeutig seltener; die Gesamtzahl wird daher nicht genannt.</translation>
    </message>
    <message>
        <source>These data do not yet bound the total, so it is withheld.</source>
        <translation>Diese Daten grenzen die Gesamtzahl noch nicht ein; sie wird daher nicht genannt.</translation>
    </message>
    <message>
        <source>recent failure rate</source>
        <translation>jüngste Ausfallrate</translation>
    </message>
    <message>
        <source>overall failure rate</source>
        <translation>Gesamtausfallrate</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Empfohlen</translation>
    </message>
    <message>
        <source>Blends the recent failure rate, the overall rate and four growth models. Its range allows for the bursts of real testing.</source>
        <translation>Mischt die jüngste Ausfallrate, die Gesamtrate und vier Wachstumsmodelle. Ihr Bereich berücksichtigt die Schübe echten Testens.</translation>
    </message>
    <message>
        <source>“%1” is no holiday. Write a day as 2026-05-01, and up to a year of them as 2026-12-24..2026-12-31.</source>
        <translation>„%1“ ist kein Feiertag. Schreiben Sie einen Tag als 2026-05-01 und bis zu ein Jahr davon als 2026-12-24..2026-12-31.</translation>
    </message>
    <message>
        <source>The file is damaged or incomplete: its compressed data cannot be read.</source>
        <translation>Die Datei ist beschädigt oder unvollständig: Ihre komprimierten Daten lassen sich nicht lesen.</translation>
    </message>
    <message>
        <source>The archive holds more than %1 files, which is the limit.</source>
        <translation>Das Archiv enthält mehr als %1 Dateien; das ist die Grenze.</translation>
    </message>
    <message>
        <source>The file is protected by a password. Save a copy without one.</source>
        <translation>Die Datei ist durch ein Passwort geschützt. Speichern Sie eine Kopie ohne.</translation>
    </message>
    <message>
        <source>The data could not be compressed.</source>
        <translation>Die Daten ließen sich nicht komprimieren.</translation>
    </message>
    <message>
        <source>Row %1: a CASRE row needs the next interval number, a count, a length above 0 and a severity.</source>
        <translation>Zeile %1: Eine CASRE-Zeile braucht die nächste Intervallnummer, eine Anzahl, eine Länge über 0 und einen Schweregrad.</translation>
    </message>
    <message>
        <source>Archives are nested more than %1 deep, which is the limit.</source>
        <translation>Archive sind mehr als %1 Ebenen tief verschachtelt; das ist die Grenze.</translation>
    </message>
    <message>
        <source>This kind of office document cannot be read. Save the table as xlsx or CSV.</source>
        <translation>Diese Art von Office-Dokument lässt sich nicht lesen. Speichern Sie die Tabelle als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>This is a folder. Choose the files in it.</source>
        <translation>Dies ist ein Ordner. Wählen Sie die Dateien darin.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>The archive is empty.</source>
        <translation>Das Archiv ist leer.</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding.</source>
        <translation>„%1“ ist keine bekannte Kodierung.</translation>
    </message>
    <message>
        <source>This is a binary file, not a table or a log. Export the failures as CSV or as a workbook.</source>
        <translation>Dies ist eine Binärdatei, keine Tabelle und kein Protokoll. Exportieren Sie die Ausfälle als CSV oder als Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Row %1: a quotation mark opens a cell, and none closes it.</source>
        <translation>Zeile %1: Ein Anführungszeichen öffnet eine Zelle, und keines schließt sie.</translation>
    </message>
    <message>
        <source>The JSON holds no list of records.</source>
        <translation>Das JSON enthält keine Liste von Einträgen.</translation>
    </message>
    <message>
        <source>Line %1: the JSON is not a list of records.</source>
        <translation>Zeile %1: Das JSON ist keine Liste von Einträgen.</translation>
    </message>
    <message>
        <source>Line %1: the JSON stops short. Was the download cut off?</source>
        <translation>Zeile %1: Das JSON bricht ab. Wurde der Download unterbrochen?</translation>
    </message>
    <message>
        <source>Line %1: the JSON closes a bracket that is not open.</source>
        <translation>Zeile %1: Das JSON schließt eine Klammer, die nicht offen ist.</translation>
    </message>
    <message>
        <source>Line %1: the JSON is nested more than %2 deep, which is the limit.</source>
        <translation>Zeile %1: Das JSON ist mehr als %2 Ebenen tief verschachtelt; das ist die Grenze.</translation>
    </message>
    <message>
        <source>This looks like a log, but its lines have no level such as ERROR. Give a log pattern that matches only the failures.</source>
        <translation>Dies sieht wie ein Protokoll aus, doch seine Zeilen haben keine Stufe wie ERROR. Geben Sie ein Protokollmuster an, das nur auf die Ausfälle passt.</translation>
    </message>
    <message>
        <source>The log pattern is not a regular expression: %1.</source>
        <translation>Das Protokollmuster ist kein regulärer Ausdruck: %1.</translation>
    </message>
    <message>
        <source>The log pattern needs a group for the timestamp: (?&lt;time&gt;…).</source>
        <translation>Das Protokollmuster braucht eine Gruppe für den Zeitstempel: (?&lt;time&gt;…).</translation>
    </message>
    <message>
        <source>No line matches the log pattern.</source>
        <translation>Keine Zeile passt auf das Protokollmuster.</translation>
    </message>
    <message>
        <source>stack traces and other continued lines</source>
        <translation>Stacktraces und andere Folgezeilen</translation>
    </message>
    <message>
        <source>not matching the pattern</source>
        <translation>nicht zum Muster passend</translation>
    </message>
    <message>
        <source>The log gives no year. Its last lines were taken to be from %1.</source>
        <translation>Das Protokoll nennt kein Jahr. Für seine letzten Zeilen wurde %1 angenommen.</translation>
    </message>
    <message>
        <source>The table has more than %1 rows, which is the limit.</source>
        <translation>Die Tabelle hat mehr als %1 Zeilen; das ist die Grenze.</translation>
    </message>
    <message>
        <source>Row %1 has more than %2 columns, which is the limit.</source>
        <translation>Zeile %1 hat mehr als %2 Spalten; das ist die Grenze.</translation>
    </message>
    <message>
        <source>It holds more than 1 GiB of data, which is the limit.</source>
        <translation>Sie enthält mehr als 1 GiB Daten; das ist die Grenze.</translation>
    </message>
    <message>
        <source>There is not enough memory to read it.</source>
        <translation>Der Speicher reicht nicht, um sie zu lesen.</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: %3</source>
        <translation>Zeile %1, Spalte „%2“: %3</translation>
    </message>
    <message numerus="yes">
        <source>%1 Further down, %n more cell(s) need mending.</source>
        <translation>
            <numerusform>%1 Weiter unten muss %n weitere Zelle berichtigt werden.</numerusform>
            <numerusform>%1 Weiter unten müssen %n weitere Zellen berichtigt werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are exactly %1 records, which is where many exports stop. Are some missing?</source>
        <translation>Es sind genau %1 Einträge; dort hören viele Exporte auf. Fehlen welche?</translation>
    </message>
    <message numerus="yes">
        <source>Only “%1” was read, and not the %n other file(s) with it.</source>
        <translation>
            <numerusform>Nur „%1“ wurde gelesen, nicht aber %n weitere Datei.</numerusform>
            <numerusform>Nur „%1“ wurde gelesen, nicht aber die %n weiteren Dateien.</numerusform>
        </translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>Both %1 and %2 could count failures. Only the first was read.</source>
        <translation>Sowohl %1 als auch %2 könnten Ausfälle zählen. Nur die erste wurde gelesen.</translation>
    </message>
    <message>
        <source>From row %1, %2 is not the running total of %3. Only %4 was read.</source>
        <translation>Ab Zeile %1 ist %2 nicht die laufende Summe von %3. Nur %4 wurde gelesen.</translation>
    </message>
    <message>
        <source>No column gives the time, so each row was read as one period.</source>
        <translation>Keine Spalte nennt die Zeit; daher wurde jede Zeile als eine Periode gelesen.</translation>
    </message>
    <message>
        <source>No column is clearly the number of failures. Name it “failures” or “cumulative failures”.</source>
        <translation>Keine Spalte ist eindeutig die Zahl der Ausfälle. Nennen Sie sie „Ausfälle“ oder „Ausfälle kumuliert“.</translation>
    </message>
    <message>
        <source>No columns of times and failures were found. Head them, for example, “week” and “failures”, or “time between failures”.</source>
        <translation>Es wurden keine Spalten mit Zeiten und Ausfällen gefunden. Überschreiben Sie sie etwa mit „Woche“ und „Ausfälle“ oder „Zeit zwischen Ausfällen“.</translation>
    </message>
    <message>
        <source>The counts in %1 never fall. They were read as failures per period; if they are a running total, say so on the Data page.</source>
        <translation>Die Anzahlen in %1 fallen nie. Sie wurden als Ausfälle je Periode gelesen; falls sie eine laufende Summe sind, geben Sie das auf der Seite „Daten“ an.</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the running total of failures.</source>
        <translation>Den Werten nach enthält %1 die laufende Summe der Ausfälle.</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the failures in each period.</source>
        <translation>Den Werten nach enthält %1 die Ausfälle jeder Periode.</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the end of each period.</source>
        <translation>Den Werten nach enthält %1 das Ende jeder Periode.</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the time of each failure.</source>
        <translation>Den Werten nach enthält %1 die Zeit jedes Ausfalls.</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the length of each period.</source>
        <translation>Den Werten nach enthält %1 die Länge jeder Periode.</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the time between failures.</source>
        <translation>Den Werten nach enthält %1 die Zeit zwischen Ausfällen.</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: “%3” could have the day or the month first, and no date in the file settles it. Choose the date order.</source>
        <translation>Zeile %1, Spalte „%2“: In „%3“ könnte der Tag oder der Monat vorn stehen, und kein Datum der Datei klärt das. Wählen Sie die Datumsfolge.</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) look as if a spreadsheet swapped day and month, such as %2 in row %3. The import options can swap them back.</source>
        <translation>
            <numerusform>In „%1“ sieht %n Zelle aus, als hätte eine Tabellenkalkulation Tag und Monat vertauscht: %2 in Zeile %3. Die Importoptionen können das rückgängig machen.</numerusform>
            <numerusform>In „%1“ sehen %n Zellen aus, als hätte eine Tabellenkalkulation Tag und Monat vertauscht, etwa %2 in Zeile %3. Die Importoptionen können das rückgängig machen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, column “%2”: “%3” is no real date, if it is written like the others.</source>
        <translation>Zeile %1, Spalte „%2“: „%3“ ist kein wirkliches Datum, falls es wie die anderen geschrieben ist.</translation>
    </message>
    <message>
        <source>The dates in “%1” do not tell day from month. They were read like those in “%2”.</source>
        <translation>Die Daten in „%1“ lassen Tag und Monat nicht unterscheiden. Sie wurden wie die in „%2“ gelesen.</translation>
    </message>
    <message>
        <source>“%1” could hold a decimal mark or a thousands mark. It was read as %2.</source>
        <translation>„%1“ könnte ein Dezimal- oder ein Tausenderzeichen enthalten. Es wurde als %2 gelesen.</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: “%3” is not a number of at least 0.</source>
        <translation>Zeile %1, Spalte „%2“: „%3“ ist keine Zahl ab 0.</translation>
    </message>
    <message>
        <source>totals</source>
        <translation>Summenzeilen</translation>
    </message>
    <message>
        <source>no count yet</source>
        <translation>noch ohne Anzahl</translation>
    </message>
    <message numerus="yes">
        <source>The last %n period(s) had no count. Enter 0 for a period that was tested without a failure.</source>
        <translation>
            <numerusform>Die letzte Periode hatte keine Anzahl. Tragen Sie 0 für eine Periode ein, in der ohne Ausfall getestet wurde.</numerusform>
            <numerusform>Die letzten %n Perioden hatten keine Anzahl. Tragen Sie 0 für eine Periode ein, in der ohne Ausfall getestet wurde.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1: an indicator is 0 or 1, not %2.</source>
        <translation>Zeile %1: Ein Indikator ist 0 oder 1, nicht %2.</translation>
    </message>
    <message>
        <source>The table mixes counts with exact failure times. Each exact failure was counted in the period that it ends.</source>
        <translation>Die Tabelle mischt Anzahlen mit genauen Ausfallzeiten. Jeder genaue Ausfall wurde in der Periode gezählt, die er beendet.</translation>
    </message>
    <message>
        <source>No column is headed “Created”, so the dates in column %1 were used.</source>
        <translation>Keine Spalte heißt „Erstellt“; daher wurden die Daten in Spalte %1 verwendet.</translation>
    </message>
    <message>
        <source>The records have no dates. Export them again with the column “Created” or “Opened”.</source>
        <translation>Die Einträge haben kein Datum. Exportieren Sie sie erneut mit der Spalte „Erstellt“.</translation>
    </message>
    <message>
        <source>No column says when each report was created; “%1” is a later date, and would put the failures at the wrong time. Export again with the column “Created” or “Opened”.</source>
        <translation>Keine Spalte sagt, wann jede Meldung erstellt wurde; „%1“ ist ein späteres Datum und würde die Ausfälle zur falschen Zeit einordnen. Exportieren Sie erneut mit der Spalte „Erstellt“.</translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header, and no date where the others have one. Does a cell hold the separator without quotation marks?</source>
        <translation>Zeile %1 hat mehr Zellen als die Kopfzeile und kein Datum, wo die anderen eines haben. Enthält eine Zelle das Trennzeichen ohne Anführungszeichen?</translation>
    </message>
    <message>
        <source>titles and notes</source>
        <translation>Titel und Anmerkungen</translation>
    </message>
    <message>
        <source>on more than one page</source>
        <translation>auf mehr als einer Seite</translation>
    </message>
    <message>
        <source>There is no sheet “%1”. The workbook has: %2.</source>
        <translation>Es gibt kein Blatt „%1“. Die Arbeitsmappe hat: %2.</translation>
    </message>
    <message>
        <source>The workbook has no sheets.</source>
        <translation>Die Arbeitsmappe hat keine Blätter.</translation>
    </message>
    <message numerus="yes">
        <source>The sheet “%1” was read. Failures are also on %n other sheet(s), which the import options can choose.</source>
        <translation>
            <numerusform>Das Blatt „%1“ wurde gelesen. Ausfälle stehen auch auf %n weiteren Blatt, das die Importoptionen wählen können.</numerusform>
            <numerusform>Das Blatt „%1“ wurde gelesen. Ausfälle stehen auch auf %n weiteren Blättern, die die Importoptionen wählen können.</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1 has more cells than the table has columns: “%2” is left over. Does a number hold the separator?</source>
        <translation>Zeile %1 hat mehr Zellen, als die Tabelle Spalten hat: „%2“ bleibt übrig. Enthält eine Zahl das Trennzeichen?</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>There is no header in row %1.</source>
        <translation>In Zeile %1 steht keine Kopfzeile.</translation>
    </message>
    <message>
        <source>A second table starts at row %1. Only the first was read.</source>
        <translation>In Zeile %1 beginnt eine zweite Tabelle. Nur die erste wurde gelesen.</translation>
    </message>
    <message>
        <source>a second table</source>
        <translation>eine zweite Tabelle</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>an object, in braces</source>
        <translation>ein Objekt in geschweiften Klammern</translation>
    </message>
    <message>
        <source>There is no field “%1”. Did you mean “%2”?</source>
        <translation>Es gibt kein Feld „%1“. Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>There is no field “%1”. The fields here are: %2.</source>
        <translation>Es gibt kein Feld „%1“. Die Felder hier sind: %2.</translation>
    </message>
    <message>
        <source>a list, in square brackets</source>
        <translation>eine Liste in eckigen Klammern</translation>
    </message>
    <message>
        <source>text, in quotation marks</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>above 0</source>
        <translation>größer als 0</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>below 1</source>
        <translation>kleiner als 1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>eines von %1</translation>
    </message>
    <message>
        <source>The file is damaged: “%1” is missing or invalid.</source>
        <translation>Die Datei ist beschädigt: „%1“ fehlt oder ist ungültig.</translation>
    </message>
    <message>
        <source>“%1” is missing. It must be %2.</source>
        <translation>„%1“ fehlt. Es muss %2 sein.</translation>
    </message>
    <message>
        <source>“%1” must be %2.</source>
        <translation>„%1“ muss %2 sein.</translation>
    </message>
    <message>
        <source>This is not a Plateau project, or it is damaged: it has no readable project.json.</source>
        <translation>Dies ist kein Plateau-Projekt, oder es ist beschädigt: Es hat keine lesbare project.json.</translation>
    </message>
    <message>
        <source>The project was saved by a newer Plateau, in format %1; this one reads up to format %2. Update Plateau to open it.</source>
        <translation>Das Projekt wurde von einem neueren Plateau im Format %1 gespeichert; dieses liest bis Format %2. Aktualisieren Sie Plateau, um es zu öffnen.</translation>
    </message>
    <message>
        <source>The project uses the model “%1”, which this Plateau lacks. Update Plateau to open it.</source>
        <translation>Das Projekt verwendet das Modell „%1“, das diesem Plateau fehlt. Aktualisieren Sie Plateau, um es zu öffnen.</translation>
    </message>
    <message>
        <source>This is not a Plateau project, or it is damaged: it is no zip file.</source>
        <translation>Dies ist kein Plateau-Projekt, oder es ist beschädigt: Es ist keine ZIP-Datei.</translation>
    </message>
    <message>
        <source>Saving was cancelled.</source>
        <translation>Das Speichern wurde abgebrochen.</translation>
    </message>
    <message>
        <source>the id of a model, as “plateau models” lists them</source>
        <translation>die Kennung eines Modells aus „plateau models“</translation>
    </message>
    <message>
        <source>given together with “parameters”</source>
        <translation>zusammen mit „parameters“ angegeben</translation>
    </message>
    <message>
        <source>within the range of this parameter</source>
        <translation>im Bereich dieses Parameters</translation>
    </message>
    <message>
        <source>one number, or a range as [low, high]</source>
        <translation>eine Zahl oder ein Bereich der Form [von, bis]</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>Zeile %1 ist kein gültiges JSON: %2.</translation>
    </message>
    <message>
        <source>A scenario is one JSON object, in braces.</source>
        <translation>Ein Szenario ist ein einzelnes JSON-Objekt in geschweiften Klammern.</translation>
    </message>
    <message>
        <source>This is a scenario for a team, and not for a release.</source>
        <translation>Dies ist ein Szenario für ein Team, nicht für eine Freigabe.</translation>
    </message>
    <message>
        <source>This is a scenario for a release, and not for a team.</source>
        <translation>Dies ist ein Szenario für eine Freigabe, nicht für ein Team.</translation>
    </message>
    <message>
        <source>Rows: %1 new, %2 changed, %3 gone.</source>
        <translation>Zeilen: %1 neu, %2 geändert, %3 entfallen.</translation>
    </message>
    <message numerus="yes">
        <source>Your edits of %n row(s) were kept.</source>
        <translation>
            <numerusform>Ihre Änderungen an %n Zeile blieben erhalten.</numerusform>
            <numerusform>Ihre Änderungen an %n Zeilen blieben erhalten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Your edits of %n row(s) gave way to the file; Undo brings them back.</source>
        <translation>
            <numerusform>Ihre Änderungen an %n Zeile wichen der Datei; „Rückgängig“ holt sie zurück.</numerusform>
            <numerusform>Ihre Änderungen an %n Zeilen wichen der Datei; „Rückgängig“ holt sie zurück.</numerusform>
        </translation>
    </message>
    <message>
        <source>The table is of another kind now, so its filters were reset.</source>
        <translation>Die Tabelle ist nun von anderer Art; ihre Filter wurden daher zurückgesetzt.</translation>
    </message>
    <message>
        <source>Failures: %1, before %2.</source>
        <translation>Ausfälle: %1, vorher %2.</translation>
    </message>
    <message>
        <source>Data: Alan Wood, Tandem Technical Report 96.1, as tabled by Haque and Ahmad (2022).</source>
        <translation>Daten: Alan Wood, Tandem Technical Report 96.1, nach der Tabelle von Haque und Ahmad (2022).</translation>
    </message>
    <message>
        <source>Tandem release 1</source>
        <translation>Tandem-Version 1</translation>
    </message>
    <message>
        <source>Weekly counts from a real system test</source>
        <translation>Wochenzahlen aus einem echten Systemtest</translation>
    </message>
    <message>
        <source>Tandem release 2</source>
        <translation>Tandem-Version 2</translation>
    </message>
    <message>
        <source>The next release, with a slower start</source>
        <translation>Die nächste Version, mit langsamerem Start</translation>
    </message>
    <message>
        <source>Synthetic failure times</source>
        <translation>Synthetische Ausfallzeiten</translation>
    </message>
    <message>
        <source>Simulated hours between failures</source>
        <translation>Simulierte Stunden zwischen Ausfällen</translation>
    </message>
    <message>
        <source>Synthetic data: drawn from the Goel-Okumoto model with 120 faults. No real system is behind them.</source>
        <translation>Synthetische Daten: aus dem Goel-Okumoto-Modell mit 120 Fehlern gezogen. Kein echtes System steht dahinter.</translation>
    </message>
    <message>
        <source>Synthetic effort</source>
        <translation>Synthetischer Aufwand</translation>
    </message>
    <message>
        <source>Simulated activities and fixes</source>
        <translation>Simulierte Aktivitäten und Korrekturen</translation>
    </message>
    <message>
        <source>Synthetic data: 220 faults, found through test hours and reviews, and fixed after a delay. No real system is behind them.</source>
        <translation>Synthetische Daten: 220 Fehler, durch Teststunden und Reviews gefunden und mit Verzug behoben. Kein echtes System steht dahinter.</translation>
    </message>
    <message>
        <source>size of the software, beside your others</source>
        <translation>Größe der Software, verglichen mit Ihrer übrigen</translation>
    </message>
    <message>
        <source>its complexity</source>
        <translation>ihre Komplexität</translation>
    </message>
    <message>
        <source>the team&apos;s experience</source>
        <translation>die Erfahrung des Teams</translation>
    </message>
    <message>
        <source>your guess at the faults in all; 0 for none</source>
        <translation>Ihre Schätzung aller Fehler; 0 für keine</translation>
    </message>
    <message>
        <source>faults in all, by the judgement alone</source>
        <translation>alle Fehler, allein nach dem Urteil</translation>
    </message>
    <message>
        <source>It needs at least %1 periods or failure times to learn from.</source>
        <translation>Es braucht mindestens %1 Perioden oder Ausfallzeiten zum Lernen.</translation>
    </message>
    <message>
        <source>how far its answers are followed, as judged on the last fifth of the data</source>
        <translation>wie weit seinen Antworten gefolgt wird, beurteilt am letzten Fünftel der Daten</translation>
    </message>
    <message>
        <source>Activities, geometric</source>
        <translation>Aktivitäten, geometrisch</translation>
    </message>
    <message>
        <source>Each period finds a share of the hidden faults, which grows with the testing done in it.</source>
        <translation>Jede Periode findet einen Anteil der verborgenen Fehler, der mit ihrer Testarbeit wächst.</translation>
    </message>
    <message>
        <source>Activities, binomial</source>
        <translation>Aktivitäten, binomial</translation>
    </message>
    <message>
        <source>The share found grows with the testing done, and also rises at first as testers learn.</source>
        <translation>Der gefundene Anteil wächst mit der Testarbeit und steigt anfangs auch, weil die Testenden dazulernen.</translation>
    </message>
    <message>
        <source>Activities, Weibull</source>
        <translation>Aktivitäten, Weibull</translation>
    </message>
    <message>
        <source>The share found grows with the testing done, and also rises steadily from period to period.</source>
        <translation>Der gefundene Anteil wächst mit der Testarbeit und steigt zudem stetig von Periode zu Periode.</translation>
    </message>
    <message>
        <source>Change point</source>
        <translation>Wechselpunkt</translation>
    </message>
    <message>
        <source>Faults are found at one rate until something changes, such as a tool or the team, and at another after it.</source>
        <translation>Fehler werden mit einer Rate gefunden, bis sich etwas ändert, etwa ein Werkzeug oder das Team, und danach mit einer anderen.</translation>
    </message>
    <message>
        <source>rate at which a hidden fault is found before the change</source>
        <translation>Rate, mit der ein verborgener Fehler vor dem Wechsel gefunden wird</translation>
    </message>
    <message>
        <source>that rate after the change</source>
        <translation>diese Rate nach dem Wechsel</translation>
    </message>
    <message>
        <source>time of the change</source>
        <translation>Zeitpunkt des Wechsels</translation>
    </message>
    <message>
        <source>Constant rate</source>
        <translation>Konstante Rate</translation>
    </message>
    <message>
        <source>No growth at all. A growth model that does not fit clearly better than this one has shown nothing.</source>
        <translation>Gar kein Wachstum. Ein Wachstumsmodell, das nicht deutlich besser passt als dieses, hat nichts gezeigt.</translation>
    </message>
    <message>
        <source>failures per unit of time</source>
        <translation>Ausfälle je Zeiteinheit</translation>
    </message>
    <message>
        <source>Delayed S</source>
        <translation>Verzögertes S</translation>
    </message>
    <message>
        <source>Pinning down a fault takes time, so reports start slowly, peak, and then fade.</source>
        <translation>Einen Fehler einzukreisen braucht Zeit; daher beginnen die Meldungen langsam, gipfeln und klingen ab.</translation>
    </message>
    <message>
        <source>rate of noticing, and of isolating, a fault</source>
        <translation>Rate des Bemerkens und des Eingrenzens eines Fehlers</translation>
    </message>
    <message>
        <source>Detection-correction</source>
        <translation>Finden und Beheben</translation>
    </message>
    <message>
        <source>Each fault is fixed some time after it is found, which gives the open backlog. Needs the fixes as well as the failures.</source>
        <translation>Jeder Fehler wird einige Zeit nach dem Finden behoben; das ergibt den offenen Rückstand. Braucht neben den Ausfällen die Korrekturen.</translation>
    </message>
    <message>
        <source>rate at which a hidden fault is found</source>
        <translation>Rate, mit der ein verborgener Fehler gefunden wird</translation>
    </message>
    <message>
        <source>rate at which a found fault is fixed</source>
        <translation>Rate, mit der ein gefundener Fehler behoben wird</translation>
    </message>
    <message>
        <source>the Goel-Okumoto model</source>
        <translation>das Goel-Okumoto-Modell</translation>
    </message>
    <message>
        <source>Extended log-logistic</source>
        <translation>Erweitert log-logistisch</translation>
    </message>
    <message>
        <source>Shapes the start and the end of testing separately, so it can follow a steady stretch and then a sharp drop.</source>
        <translation>Formt Anfang und Ende des Tests getrennt und kann so einer gleichmäßigen Strecke mit steilem Abfall folgen.</translation>
    </message>
    <message>
        <source>the Fréchet model</source>
        <translation>das Fréchet-Modell</translation>
    </message>
    <message>
        <source>time around which the curve bends</source>
        <translation>Zeit, um die herum die Kurve abknickt</translation>
    </message>
    <message>
        <source>how sharply failures fade after the bend</source>
        <translation>wie steil die Ausfälle nach dem Knick abklingen</translation>
    </message>
    <message>
        <source>a power law that stops abruptly</source>
        <translation>ein Potenzgesetz, das abrupt endet</translation>
    </message>
    <message>
        <source>shapes the start, which grows as t^(b·theta)</source>
        <translation>formt den Anfang, der wie t^(b·theta) wächst</translation>
    </message>
    <message>
        <source>Fréchet</source>
        <translation>Fréchet</translation>
    </message>
    <message>
        <source>Almost nothing is found at first, and then a rush fades very slowly. Often the most cautious model.</source>
        <translation>Anfangs wird fast nichts gefunden, dann klingt ein Ansturm sehr langsam ab. Oft das vorsichtigste Modell.</translation>
    </message>
    <message>
        <source>time by which 37% of the faults are found</source>
        <translation>Zeit, bis 37 % der Fehler gefunden sind</translation>
    </message>
    <message>
        <source>the smaller, the longer the tail</source>
        <translation>je kleiner, desto länger der Ausläufer</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>A fault passes several stages before it is reported. One stage is Goel-Okumoto, and two are delayed S.</source>
        <translation>Ein Fehler durchläuft mehrere Stufen, bevor er gemeldet wird. Eine Stufe ist Goel-Okumoto, zwei sind das verzögerte S.</translation>
    </message>
    <message>
        <source>mean length of a stage</source>
        <translation>mittlere Länge einer Stufe</translation>
    </message>
    <message>
        <source>number of stages; below 1, a burst at the start</source>
        <translation>Zahl der Stufen; unter 1 ein Schub am Anfang</translation>
    </message>
    <message>
        <source>Geometric</source>
        <translation>Geometrisch</translation>
    </message>
    <message>
        <source>Each fix lowers the failure rate by the same percentage, so failures never quite end. Needs failure times.</source>
        <translation>Jede Korrektur senkt die Ausfallrate um denselben Prozentsatz; die Ausfälle enden daher nie ganz. Braucht Ausfallzeiten.</translation>
    </message>
    <message>
        <source>share of the failure rate that is left after each fix</source>
        <translation>Anteil der Ausfallrate, der nach jeder Korrektur bleibt</translation>
    </message>
    <message>
        <source>failure rate at the start</source>
        <translation>Ausfallrate am Anfang</translation>
    </message>
    <message>
        <source>a constant rate</source>
        <translation>eine konstante Rate</translation>
    </message>
    <message>
        <source>Goel-Okumoto</source>
        <translation>Goel-Okumoto</translation>
    </message>
    <message>
        <source>Every fault is equally easy to find, so failures slow down from the first day.</source>
        <translation>Jeder Fehler ist gleich leicht zu finden; daher werden Ausfälle vom ersten Tag an seltener.</translation>
    </message>
    <message>
        <source>Inflection S</source>
        <translation>Wendepunkt-S</translation>
    </message>
    <message>
        <source>Some faults hide others, and testers learn, so finding speeds up before it slows.</source>
        <translation>Manche Fehler verdecken andere, und die Testenden lernen dazu; daher wird das Finden erst schneller, dann langsamer.</translation>
    </message>
    <message>
        <source>rate at which a hidden fault is found, at full speed</source>
        <translation>Rate, mit der ein verborgener Fehler bei vollem Tempo gefunden wird</translation>
    </message>
    <message>
        <source>how slow the start is; 0 for no slow start</source>
        <translation>wie langsam der Start ist; 0 für keinen langsamen Start</translation>
    </message>
    <message>
        <source>a plain logistic curve</source>
        <translation>eine einfache logistische Kurve</translation>
    </message>
    <message>
        <source>Jelinski-Moranda</source>
        <translation>Jelinski-Moranda</translation>
    </message>
    <message>
        <source>There is a fixed number of faults, all equally harmful, and each fix lowers the failure rate by the same step. Needs failure times.</source>
        <translation>Es gibt eine feste Zahl gleich schädlicher Fehler, und jede Korrektur senkt die Ausfallrate um denselben Schritt. Braucht Ausfallzeiten.</translation>
    </message>
    <message>
        <source>faults at the start</source>
        <translation>Fehler am Anfang</translation>
    </message>
    <message>
        <source>a model in which every fault has been found</source>
        <translation>ein Modell, in dem jeder Fehler gefunden ist</translation>
    </message>
    <message>
        <source>failure rate of each fault</source>
        <translation>Ausfallrate jedes Fehlers</translation>
    </message>
    <message>
        <source>Log-logistic</source>
        <translation>Log-logistisch</translation>
    </message>
    <message>
        <source>Finding speeds up as testers learn, and then slows as only the hard faults are left.</source>
        <translation>Das Finden wird schneller, während die Testenden lernen, und langsamer, wenn nur die schweren Fehler bleiben.</translation>
    </message>
    <message>
        <source>time by which half the faults are found</source>
        <translation>Zeit, bis die Hälfte der Fehler gefunden ist</translation>
    </message>
    <message>
        <source>below 1, a burst at the start; above 1, a slow start</source>
        <translation>unter 1 ein Schub am Anfang; über 1 ein langsamer Start</translation>
    </message>
    <message>
        <source>Log-normal</source>
        <translation>Lognormal</translation>
    </message>
    <message>
        <source>Times to find a fault spread over orders of magnitude, so a quick rise is followed by a long tail.</source>
        <translation>Die Zeiten bis zum Finden streuen über Größenordnungen; auf einen raschen Anstieg folgt daher ein langer Ausläufer.</translation>
    </message>
    <message>
        <source>logarithm of the time by which half the faults are found</source>
        <translation>Logarithmus der Zeit, bis die Hälfte der Fehler gefunden ist</translation>
    </message>
    <message>
        <source>spread of those logarithms</source>
        <translation>Streuung dieser Logarithmen</translation>
    </message>
    <message>
        <source>effort that will be spent in all</source>
        <translation>Aufwand, der insgesamt anfallen wird</translation>
    </message>
    <message>
        <source>how slowly effort starts</source>
        <translation>wie langsam der Aufwand anläuft</translation>
    </message>
    <message>
        <source>rate at which effort builds up</source>
        <translation>Rate, mit der sich der Aufwand aufbaut</translation>
    </message>
    <message>
        <source>skew of the effort curve; 1 for a plain logistic</source>
        <translation>Schiefe der Aufwandskurve; 1 für eine einfache logistische</translation>
    </message>
    <message>
        <source>Loglog</source>
        <translation>Loglog</translation>
    </message>
    <message>
        <source>Finding gets ever more effective towards the end, so the last faults go quickly. Often the most optimistic model.</source>
        <translation>Das Finden wird zum Ende hin immer wirksamer; die letzten Fehler gehen daher schnell. Oft das optimistischste Modell.</translation>
    </message>
    <message>
        <source>time by which 82% of the faults are found</source>
        <translation>Zeit, bis 82 % der Fehler gefunden sind</translation>
    </message>
    <message>
        <source>base of the published form, exp(scale^−shape)</source>
        <translation>Basis der veröffentlichten Form, exp(scale^−shape)</translation>
    </message>
    <message>
        <source>Musa-Okumoto</source>
        <translation>Musa-Okumoto</translation>
    </message>
    <message>
        <source>The first fixes help most, and each later one helps less. Failures keep slowing but never end.</source>
        <translation>Die ersten Korrekturen helfen am meisten, jede spätere weniger. Ausfälle werden immer seltener, enden aber nie.</translation>
    </message>
    <message>
        <source>how soon the slowing sets in</source>
        <translation>wie bald die Verlangsamung einsetzt</translation>
    </message>
    <message>
        <source>failures for the intensity to fall to 37%</source>
        <translation>Ausfälle, bis die Intensität auf 37 % fällt</translation>
    </message>
    <message>
        <source>time of the peak; negative if that was before testing began</source>
        <translation>Zeit des Gipfels; negativ, falls er vor Testbeginn lag</translation>
    </message>
    <message>
        <source>width of the peak</source>
        <translation>Breite des Gipfels</translation>
    </message>
    <message>
        <source>Pareto</source>
        <translation>Pareto</translation>
    </message>
    <message>
        <source>Faults differ in how easy they are to find. The easy ones go first, and leave a long tail of hard ones.</source>
        <translation>Fehler sind verschieden leicht zu finden. Die leichten gehen zuerst und hinterlassen einen langen Ausläufer schwerer.</translation>
    </message>
    <message>
        <source>time over which the easy faults go</source>
        <translation>Zeit, in der die leichten Fehler gehen</translation>
    </message>
    <message>
        <source>the smaller, the more the faults differ</source>
        <translation>je kleiner, desto verschiedener die Fehler</translation>
    </message>
    <message>
        <source>Power law</source>
        <translation>Potenzgesetz</translation>
    </message>
    <message>
        <source>The running total is a power of time. It can describe a product that gets worse as well as one that gets better.</source>
        <translation>Die laufende Summe ist eine Potenz der Zeit. Das beschreibt ein Produkt, das schlechter wird, ebenso wie eines, das besser wird.</translation>
    </message>
    <message>
        <source>below 1, failures slow; above 1, they speed up</source>
        <translation>unter 1 werden Ausfälle seltener, über 1 häufiger</translation>
    </message>
    <message>
        <source>time by which one failure is expected</source>
        <translation>Zeit, bis ein Ausfall zu erwarten ist</translation>
    </message>
    <message>
        <source>Removal efficiency</source>
        <translation>Behebungseffizienz</translation>
    </message>
    <message>
        <source>Testers learn, and a fix may remove more or less than one fault. As published, the curve does not start at zero, and that head start flatters its fit.</source>
        <translation>Die Testenden lernen, und eine Korrektur kann mehr oder weniger als einen Fehler beseitigen. In der veröffentlichten Form beginnt die Kurve nicht bei null, und dieser Vorsprung schmeichelt ihrer Anpassung.</translation>
    </message>
    <message>
        <source>failures the curve assumes before testing began</source>
        <translation>Ausfälle, die die Kurve vor Testbeginn annimmt</translation>
    </message>
    <message>
        <source>Removal efficiency, exact</source>
        <translation>Behebungseffizienz, exakt</translation>
    </message>
    <message>
        <source>Testers learn, and a fix may remove more or less than one fault. The exact solution of the published model&apos;s equation, starting at zero.</source>
        <translation>Die Testenden lernen, und eine Korrektur kann mehr oder weniger als einen Fehler beseitigen. Die exakte Lösung der Gleichung des veröffentlichten Modells, beginnend bei null.</translation>
    </message>
    <message>
        <source>a curve that starts abruptly</source>
        <translation>eine Kurve, die abrupt beginnt</translation>
    </message>
    <message>
        <source>faults removed per fault detected</source>
        <translation>beseitigte Fehler je entdecktem Fehler</translation>
    </message>
    <message>
        <source>the truncated Gumbel (minimum) model</source>
        <translation>das gestutzte Gumbel-Modell (Minimum)</translation>
    </message>
    <message>
        <source>faults at the start; N/phi of them show up as failures</source>
        <translation>Fehler am Anfang; N/phi davon zeigen sich als Ausfälle</translation>
    </message>
    <message>
        <source>Testing coverage</source>
        <translation>Testabdeckung</translation>
    </message>
    <message>
        <source>Faults are found as tests cover more of the code, in conditions that vary at random. Allows a long tail of rare faults.</source>
        <translation>Fehler werden gefunden, während Tests mehr Code abdecken, unter zufällig schwankenden Bedingungen. Erlaubt einen langen Ausläufer seltener Fehler.</translation>
    </message>
    <message>
        <source>the Weibull model</source>
        <translation>das Weibull-Modell</translation>
    </message>
    <message>
        <source>time over which coverage builds up</source>
        <translation>Zeit, in der sich die Abdeckung aufbaut</translation>
    </message>
    <message>
        <source>a Pareto curve that starts abruptly</source>
        <translation>eine Pareto-Kurve, die abrupt beginnt</translation>
    </message>
    <message>
        <source>the smaller, the longer the tail of rare faults</source>
        <translation>je kleiner, desto länger der Ausläufer seltener Fehler</translation>
    </message>
    <message>
        <source>Truncated Gumbel, max</source>
        <translation>Gumbel gestutzt, Max.</translation>
    </message>
    <message>
        <source>Failures rise quickly to a peak, and fade more slowly than they rose.</source>
        <translation>Ausfälle steigen rasch zu einem Gipfel und klingen langsamer ab, als sie stiegen.</translation>
    </message>
    <message>
        <source>Truncated Gumbel, min</source>
        <translation>Gumbel gestutzt, Min.</translation>
    </message>
    <message>
        <source>Failures build up slowly to a peak, and then stop quickly. Often an optimistic model.</source>
        <translation>Ausfälle bauen sich langsam zu einem Gipfel auf und enden dann rasch. Oft ein optimistisches Modell.</translation>
    </message>
    <message>
        <source>Truncated normal</source>
        <translation>Normal gestutzt</translation>
    </message>
    <message>
        <source>Failures follow a bell curve, whose early part may lie before testing began. They die out quickly after the peak.</source>
        <translation>Ausfälle folgen einer Glockenkurve, deren früher Teil vor Testbeginn liegen kann. Nach dem Gipfel versiegen sie rasch.</translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation>Weibull</translation>
    </message>
    <message>
        <source>Faults get steadily easier, or steadily harder, to find as testing goes on.</source>
        <translation>Fehler werden im Lauf des Tests stetig leichter oder stetig schwerer zu finden.</translation>
    </message>
    <message>
        <source>time by which 63% of the faults are found</source>
        <translation>Zeit, bis 63 % der Fehler gefunden sind</translation>
    </message>
    <message>
        <source>A fix in the field costs less than one in test, so by cost alone more testing never pays. Are the two swapped?</source>
        <translation>Eine Korrektur im Feld kostet weniger als eine im Test; allein nach den Kosten lohnt weiteres Testen daher nie. Sind die beiden vertauscht?</translation>
    </message>
    <message>
        <source>At these costs more testing always pays, so no time is the cheapest. Enter what testing costs.</source>
        <translation>Bei diesen Kosten lohnt weiteres Testen immer; kein Zeitpunkt ist daher der günstigste. Tragen Sie ein, was das Testen kostet.</translation>
    </message>
    <message>
        <source>With the tool, more faults are found than would fail in the lifetime, so the cost in the field is negative. Without a lifetime they are capped at the total.</source>
        <translation>Mit dem Werkzeug werden mehr Fehler gefunden, als in der Lebensdauer ausfallen würden; die Kosten im Feld sind daher negativ. Ohne Lebensdauer werden sie bei der Gesamtzahl gekappt.</translation>
    </message>
    <message>
        <source>At this gain the tool would leave no fault at all, which is too good to plan by.</source>
        <translation>Bei diesem Zugewinn ließe das Werkzeug gar keinen Fehler übrig; das ist zu schön, um danach zu planen.</translation>
    </message>
    <message>
        <source>Under this model failures also slow because effort runs out. A target for the faults found or left is safer than one for their rate.</source>
        <translation>Unter diesem Modell werden Ausfälle auch deshalb seltener, weil der Aufwand versiegt. Ein Ziel für die gefundenen oder übrigen Fehler ist sicherer als eines für ihre Rate.</translation>
    </message>
    <message>
        <source>The effort runs out before the target is met.</source>
        <translation>Der Aufwand versiegt, bevor das Ziel erreicht ist.</translation>
    </message>
    <message>
        <source>Failures are not clearly slowing yet, so it is too early to plan a release. Choose a growth model to see what it would imply.</source>
        <translation>Die Ausfälle werden noch nicht eindeutig seltener; es ist daher zu früh, eine Freigabe zu planen. Wählen Sie ein Wachstumsmodell, um zu sehen, was daraus folgen würde.</translation>
    </message>
    <message>
        <source>This model gives no total, so the faults that escape cannot be counted. Give a lifetime: the time, counted from the start of testing, after which failures no longer matter.</source>
        <translation>Dieses Modell liefert keine Gesamtzahl; die entweichenden Fehler lassen sich daher nicht zählen. Geben Sie eine Lebensdauer an: die Zeit ab Testbeginn, nach der Ausfälle keine Rolle mehr spielen.</translation>
    </message>
    <message>
        <source>The lifetime ends before now. It is counted from the start of testing.</source>
        <translation>Die Lebensdauer endet vor dem Jetzt. Sie wird ab Testbeginn gezählt.</translation>
    </message>
    <message>
        <source>Without data, “parameters” must give %1 too.</source>
        <translation>Ohne Daten muss „parameters“ auch %1 angeben.</translation>
    </message>
    <message>
        <source>This model cannot do without data.</source>
        <translation>Dieses Modell kommt nicht ohne Daten aus.</translation>
    </message>
    <message>
        <source>“%1” must be at least %2, and is %3.</source>
        <translation>„%1“ muss mindestens %2 sein und ist %3.</translation>
    </message>
    <message>
        <source>“%1” must be at most %2, and is %3.</source>
        <translation>„%1“ darf höchstens %2 sein und ist %3.</translation>
    </message>
    <message>
        <source>“%1” must be below 1, or fixing would never end.</source>
        <translation>„%1“ muss kleiner als 1 sein, sonst nähme das Beheben kein Ende.</translation>
    </message>
    <message>
        <source>Nobody is on the team: some type needs a “%1” above 0.</source>
        <translation>Niemand ist im Team: Bei einem Typ muss „%1“ größer als 0 sein.</translation>
    </message>
    <message>
        <source>“%1” has no fix times to draw from. They come from a tracker export with resolved dates.</source>
        <translation>„%1“ hat keine Korrekturdauern, aus denen gezogen werden könnte. Sie stammen aus einem Tracker-Export mit Erledigungsdaten.</translation>
    </message>
    <message>
        <source>This would take too long to finish. Lower “%1”, “%2” or “%3”, or narrow the ranges of “%4”.</source>
        <translation>Das würde zu lange dauern. Senken Sie „%1“, „%2“ oder „%3“, oder verengen Sie die Bereiche von „%4“.</translation>
    </message>
    <message>
        <source>This is no date, so the record is not counted.</source>
        <translation>Dies ist kein Datum; der Eintrag wird daher nicht gezählt.</translation>
    </message>
    <message>
        <source>next / level = 1 + f(last few / level, trend)</source>
        <translation>nächster / Niveau = 1 + f(letzte / Niveau, Trend)</translation>
    </message>
    <message>
        <source>λ(t) = the recent rate, easing into 0.68 exp(−0.75 (t − T) / T) Π rate^weight</source>
        <translation>λ(t) = die jüngste Rate, übergehend in 0,68 exp(−0,75 (t − T) / T) Π Rate^Gewicht</translation>
    </message>
    <message>
        <source>discrete proportional hazards</source>
        <translation>diskrete proportionale Hazards</translation>
    </message>
    <message>
        <source>P is the regularised incomplete gamma function</source>
        <translation>P ist die regularisierte unvollständige Gammafunktion</translation>
    </message>
    <message>
        <source>rate of gap i = D ratio^(i − 1);  m(t) = ln(1 + c D t / ratio) / c,  c = −ln ratio</source>
        <translation>Rate des Abstands i = D ratio^(i − 1);  m(t) = ln(1 + c D t / ratio) / c,  c = −ln ratio</translation>
    </message>
    <message>
        <source>rate of gap i = phi (N − i + 1);  m(t) = N (1 − exp(−phi t))</source>
        <translation>Rate des Abstands i = phi (N − i + 1);  m(t) = N (1 − exp(−phi t))</translation>
    </message>
    <message>
        <source>Φ is the normal distribution function</source>
        <translation>Φ ist die Verteilungsfunktion der Normalverteilung</translation>
    </message>
    <message>
        <source>the logarithmic Poisson model</source>
        <translation>das logarithmische Poisson-Modell</translation>
    </message>
    <message>
        <source>the Littlewood NHPP</source>
        <translation>der Littlewood-NHPP</translation>
    </message>
    <message>
        <source>the Gompertz curve</source>
        <translation>die Gompertz-Kurve</translation>
    </message>
    <message>
        <source>the generalised Goel model</source>
        <translation>das verallgemeinerte Goel-Modell</translation>
    </message>
    <message>
        <source>Only the activity models follow the planned effort. This one does not.</source>
        <translation>Nur die Aktivitätsmodelle folgen dem geplanten Aufwand. Dieses tut es nicht.</translation>
    </message>
    <message>
        <source>The model has no activity “%1”, so what is planned for it has no effect.</source>
        <translation>Das Modell hat keine Aktivität „%1“; was dafür geplant ist, bleibt ohne Wirkung.</translation>
    </message>
    <message>
        <source>This release is more than twice as far ahead as testing has run. No forecast has been checked that far, so take it as a rough guide.</source>
        <translation>Diese Freigabe liegt mehr als doppelt so weit voraus, wie der Test bisher lief. So weit wurde keine Prognose geprüft; nehmen Sie sie als groben Anhalt.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln closed report(s) have no resolved date. They are not open, but their history is unknown.</source>
        <translation>
            <numerusform>%Ln geschlossene Meldung hat kein Lösungsdatum. Sie ist nicht offen, aber ihr Verlauf ist unbekannt.</numerusform>
            <numerusform>%Ln geschlossene Meldungen haben kein Lösungsdatum. Sie sind nicht offen, aber ihr Verlauf ist unbekannt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The last record was created on %1, but reports were resolved until %2. The export may be cut by creation date, so the series ends at that record, and there is no “go” until you set the end.</source>
        <translation>Der letzte Eintrag wurde am %1 erstellt, aber Meldungen wurden bis %2 gelöst. Der Export ist womöglich nach Erstelldatum abgeschnitten. Die Reihe endet daher mit diesem Eintrag, und es gibt keine Freigabe, bis Sie das Ende festlegen.</translation>
    </message>
    <message>
        <source>the scenario “%1”</source>
        <translation>das Szenario „%1“</translation>
    </message>
    <message>
        <source>the held values of %1</source>
        <translation>die festgehaltenen Werte von %1</translation>
    </message>
    <message>
        <source>the release date</source>
        <translation>der Freigabetermin</translation>
    </message>
    <message>
        <source>the mission</source>
        <translation>der Einsatz</translation>
    </message>
    <message>
        <source>the data to fit</source>
        <translation>die anzupassenden Daten</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a list</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>These were set while time was counted in another way, and are not in use until you count it that way again: %1.</source>
        <translation>Dies wurde festgelegt, als die Zeit anders gezählt wurde, und ruht, bis Sie sie wieder so zählen: %1.</translation>
    </message>
    <message>
        <source>Target of the Overview</source>
        <translation>Ziel der Übersicht</translation>
    </message>
    <message>
        <source>The scenario&apos;s “unit” is “%1”, and it cannot be converted to the clock of these data.</source>
        <translation>Die „unit“ des Szenarios ist „%1“ und lässt sich nicht auf die Uhr dieser Daten umrechnen.</translation>
    </message>
    <message>
        <source>The data and their trend</source>
        <translation>Die Daten und ihr Trend</translation>
    </message>
    <message>
        <source>Models compared</source>
        <translation>Modelle im Vergleich</translation>
    </message>
    <message>
        <source>Each model&apos;s charts</source>
        <translation>Die Diagramme jedes Modells</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>Rücktest</translation>
    </message>
    <message>
        <source>Release scenarios</source>
        <translation>Freigabeszenarien</translation>
    </message>
    <message>
        <source>Team plan</source>
        <translation>Teamplan</translation>
    </message>
    <message>
        <source>Methods and terms</source>
        <translation>Methoden und Begriffe</translation>
    </message>
    <message>
        <source>The logo “%1” cannot be read as a picture.</source>
        <translation>Das Logo „%1“ lässt sich nicht als Bild lesen.</translation>
    </message>
    <message numerus="yes">
        <source>%n stray date(s), such as %1, stretch the series by years. Check them, or leave them out.</source>
        <translation>
            <numerusform>%n Ausreißerdatum, %1, dehnt die Reihe um Jahre. Prüfen Sie es oder lassen Sie es aus.</numerusform>
            <numerusform>%n Ausreißerdaten, etwa %1, dehnen die Reihe um Jahre. Prüfen Sie sie oder lassen Sie sie aus.</numerusform>
        </translation>
    </message>
    <message>
        <source>The quotation marks from row %1 to row %2 do not balance, and those rows were read as one. Check that no record is lost there.</source>
        <translation>Die Anführungszeichen von Zeile %1 bis Zeile %2 gehen nicht auf; diese Zeilen wurden als eine gelesen. Prüfen Sie, ob dort ein Eintrag verloren geht.</translation>
    </message>
    <message>
        <source>The export holds %1 of the %2 records that the tracker reported. Open all pages together.</source>
        <translation>Der Export enthält %1 der %2 Einträge, die der Tracker gemeldet hat. Öffnen Sie alle Seiten zusammen.</translation>
    </message>
    <message>
        <source>The export stops after %1 records, and says that more pages follow. Open all pages together.</source>
        <translation>Der Export endet nach %1 Einträgen und kündigt weitere Seiten an. Öffnen Sie alle Seiten zusammen.</translation>
    </message>
    <message>
        <source>Column %1, row “%2”: %3</source>
        <translation>Spalte %1, Zeile „%2“: %3</translation>
    </message>
    <message numerus="yes">
        <source>The series “%1” was read. The table holds %n more, which the import options can choose.</source>
        <translation>
            <numerusform>Die Reihe „%1“ wurde gelesen. Die Tabelle enthält %n weitere, die die Importoptionen wählen können.</numerusform>
            <numerusform>Die Reihe „%1“ wurde gelesen. Die Tabelle enthält %n weitere, die die Importoptionen wählen können.</numerusform>
        </translation>
    </message>
    <message>
        <source>The column %1 is empty. Enter the failures of each period there.</source>
        <translation>Die Spalte %1 ist leer. Tragen Sie dort die Ausfälle jeder Periode ein.</translation>
    </message>
    <message>
        <source>No column gives the time. If each row is one period of testing, choose %1 as the column of failures.</source>
        <translation>Keine Spalte gibt die Zeit an. Falls jede Zeile eine Testperiode ist, wählen Sie %1 als Spalte der Ausfälle.</translation>
    </message>
    <message>
        <source>No column holds a date or a number in most rows. A list of reports needs the date on which each was created.</source>
        <translation>Keine Spalte enthält in den meisten Zeilen ein Datum oder eine Zahl. Eine Liste von Meldungen braucht das Datum, an dem jede erstellt wurde.</translation>
    </message>
    <message>
        <source>The failures of each period were taken to be the sum “%1”.</source>
        <translation>Als Ausfälle jeder Periode wurde die Summe „%1“ genommen.</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: “%3” is not a date.</source>
        <translation>Zeile %1, Spalte „%2“: „%3“ ist kein Datum.</translation>
    </message>
    <message numerus="yes">
        <source>The last %n period(s) lie in the future or show no testing, so they do not count as time without a failure.</source>
        <translation>
            <numerusform>Die letzte %n Periode liegt in der Zukunft oder zeigt kein Testen; sie zählt daher nicht als Zeit ohne Ausfall.</numerusform>
            <numerusform>Die letzten %n Perioden liegen in der Zukunft oder zeigen kein Testen; sie zählen daher nicht als Zeit ohne Ausfall.</numerusform>
        </translation>
    </message>
    <message>
        <source>further rows of one key</source>
        <translation>weitere Zeilen eines Schlüssels</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) repeat an id in “%1”, as copies, history or steps do. Each id counts once.</source>
        <translation>
            <numerusform>%n Zeile wiederholt eine Kennung in „%1“, wie bei Kopien, Verlauf oder Schritten. Jede Kennung zählt einmal.</numerusform>
            <numerusform>%n Zeilen wiederholen eine Kennung in „%1“, wie bei Kopien, Verlauf oder Schritten. Jede Kennung zählt einmal.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) repeat an id in “%1”, but seem to be other reports. Each row counts.</source>
        <translation>
            <numerusform>%n Zeile wiederholt eine Kennung in „%1“, scheint aber eine andere Meldung zu sein. Jede Zeile zählt.</numerusform>
            <numerusform>%n Zeilen wiederholen eine Kennung in „%1“, scheinen aber andere Meldungen zu sein. Jede Zeile zählt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ids repeat in “%1”, but “%2” differs in every row, so each row counts.</source>
        <translation>In „%1“ wiederholen sich Kennungen, aber „%2“ ist in jeder Zeile anders; daher zählt jede Zeile.</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the level of each entry.</source>
        <translation>Den Werten nach enthält %1 die Stufe jedes Eintrags.</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the type of each record.</source>
        <translation>Den Werten nach enthält %1 den Typ jedes Eintrags.</translation>
    </message>
    <message>
        <source>Judging by its values, %1 says what became of each record.</source>
        <translation>Den Werten nach sagt %1, was aus jedem Eintrag wurde.</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: “%3” is not a date with a day, a month and a year. Write the dates like 2026-03-02.</source>
        <translation>Zeile %1, Spalte „%2“: „%3“ ist kein Datum mit Tag, Monat und Jahr. Schreiben Sie die Daten wie 2026-03-02.</translation>
    </message>
    <message>
        <source>Judging by its values, %1 holds the date of each fix.</source>
        <translation>Den Werten nach enthält %1 das Datum jeder Behebung.</translation>
    </message>
    <message numerus="yes">
        <source>%n record(s) with a date in “%1” are open again, and do not count as fixed.</source>
        <translation>
            <numerusform>%n Eintrag mit einem Datum in „%1“ ist wieder offen und zählt nicht als behoben.</numerusform>
            <numerusform>%n Einträge mit einem Datum in „%1“ sind wieder offen und zählen nicht als behoben.</numerusform>
        </translation>
    </message>
    <message>
        <source>The periods seem to run across the columns, but too many rows follow. Keep only that table.</source>
        <translation>Die Perioden scheinen über die Spalten zu laufen, aber es folgen zu viele Zeilen. Behalten Sie nur diese Tabelle.</translation>
    </message>
    <message>
        <source>The table could begin in row %1 or in row %2, with different failures. Choose the header row.</source>
        <translation>Die Tabelle könnte in Zeile %1 oder in Zeile %2 beginnen, mit verschiedenen Ausfällen. Wählen Sie die Kopfzeile.</translation>
    </message>
    <message>
        <source>No visible sheet holds failures, so the hidden sheet “%1” was read.</source>
        <translation>Kein sichtbares Blatt enthält Ausfälle; daher wurde das ausgeblendete Blatt „%1“ gelesen.</translation>
    </message>
    <message>
        <source>There is no series “%1”. The table holds only one.</source>
        <translation>Es gibt keine Reihe „%1“. Die Tabelle enthält nur eine.</translation>
    </message>
    <message>
        <source>There is no series “%1”. The table has: %2.</source>
        <translation>Es gibt keine Reihe „%1“. Die Tabelle hat: %2.</translation>
    </message>
    <message>
        <source>The file has no rows of data, only a header or text. Each row needs a date or a number.</source>
        <translation>Die Datei hat keine Datenzeilen, nur eine Kopfzeile oder Text. Jede Zeile braucht ein Datum oder eine Zahl.</translation>
    </message>
    <message>
        <source>as one column</source>
        <translation>als eine Spalte</translation>
    </message>
    <message>
        <source>split at tabs</source>
        <translation>an Tabulatoren getrennt</translation>
    </message>
    <message>
        <source>split at spaces</source>
        <translation>an Leerzeichen getrennt</translation>
    </message>
    <message>
        <source>split at “%1”</source>
        <translation>an „%1“ getrennt</translation>
    </message>
    <message>
        <source>The text makes sense both %1 and %2, with different failures. Choose the separator.</source>
        <translation>Der Text ergibt sowohl %1 als auch %2 Sinn, mit verschiedenen Ausfällen. Wählen Sie das Trennzeichen.</translation>
    </message>
    <message>
        <source>The periods run across row %1, so each column was read as a row.</source>
        <translation>Die Perioden stehen nebeneinander in Zeile %1; daher wurde jede Spalte als Zeile gelesen.</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) have a time but no known level, and were not counted. A log pattern can include them.</source>
        <translation>
            <numerusform>%n Zeile hat eine Zeit, aber keine bekannte Stufe, und wurde nicht gezählt. Ein Protokollmuster kann sie einbeziehen.</numerusform>
            <numerusform>%n Zeilen haben eine Zeit, aber keine bekannte Stufe, und wurden nicht gezählt. Ein Protokollmuster kann sie einbeziehen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Line %1: the XML is damaged or cut short (%2).</source>
        <translation>Zeile %1: Das XML ist beschädigt oder abgeschnitten (%2).</translation>
    </message>
    <message>
        <source>The tracker answered with an error, not with records: “%1”.</source>
        <translation>Der Tracker hat statt mit Einträgen mit einem Fehler geantwortet: „%1“.</translation>
    </message>
    <message>
        <source>Line %1: the JSON is malformed at “%2”.</source>
        <translation>Zeile %1: Das JSON ist bei „%2“ fehlerhaft.</translation>
    </message>
    <message>
        <source>Line %1: the JSON is malformed: %2 is missing before “%3”.</source>
        <translation>Zeile %1: Das JSON ist fehlerhaft: Vor „%3“ fehlt %2.</translation>
    </message>
    <message>
        <source>The tracker reported an error, so records may be missing: “%1”.</source>
        <translation>Der Tracker hat einen Fehler gemeldet, daher können Einträge fehlen: „%1“.</translation>
    </message>
    <message>
        <source>The file also has a list “%1”, which was not read.</source>
        <translation>Die Datei enthält auch eine Liste „%1“, die nicht gelesen wurde.</translation>
    </message>
    <message>
        <source>The levels are numbers on an unknown scale. Filter on “level” to count only the errors.</source>
        <translation>Die Stufen sind Zahlen auf einer unbekannten Skala. Filtern Sie nach „level“, um nur die Fehler zu zählen.</translation>
    </message>
    <message>
        <source>Line %1: the XML is nested more than %2 deep, which is the limit.</source>
        <translation>Zeile %1: Das XML ist tiefer als %2 Ebenen verschachtelt; das ist die Grenze.</translation>
    </message>
    <message>
        <source>The XML holds no list of records. Export as CSV or JSON.</source>
        <translation>Das XML enthält keine Liste von Einträgen. Exportieren Sie als CSV oder JSON.</translation>
    </message>
    <message>
        <source>The workbook is damaged or incomplete. Open it in a spreadsheet, and save it as xlsx or CSV.</source>
        <translation>Die Arbeitsmappe ist beschädigt oder unvollständig. Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>This is a web page without a table, whatever its name says. Did the download ask for a login? Export as CSV or JSON.</source>
        <translation>Dies ist, ungeachtet des Namens, eine Webseite ohne Tabelle. Hat der Download eine Anmeldung verlangt? Exportieren Sie als CSV oder JSON.</translation>
    </message>
    <message>
        <source>The page stops in the middle of a table. Was the download cut off?</source>
        <translation>Die Seite endet mitten in einer Tabelle. Wurde der Download abgebrochen?</translation>
    </message>
    <message>
        <source>The workbook has more than %1 sheets, which is the limit.</source>
        <translation>Die Arbeitsmappe hat mehr als %1 Blätter; das ist die Grenze.</translation>
    </message>
    <message>
        <source>continuing a merged row</source>
        <translation>Fortsetzung einer verbundenen Zeile</translation>
    </message>
    <message numerus="yes">
        <source>%n formula(s) have no saved value, and were read as empty. Open the workbook in a spreadsheet and save it.</source>
        <translation>
            <numerusform>%n Formel hat keinen gespeicherten Wert und wurde als leer gelesen. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie.</numerusform>
            <numerusform>%n Formeln haben keinen gespeicherten Wert und wurden als leer gelesen. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n scattered cell(s) far to the right were not read.</source>
        <translation>
            <numerusform>%n verstreute Zelle weit rechts wurde nicht gelesen.</numerusform>
            <numerusform>%n verstreute Zellen weit rechts wurden nicht gelesen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The workbook is damaged: a cell refers to a text that is missing.</source>
        <translation>Die Arbeitsmappe ist beschädigt: Eine Zelle verweist auf einen fehlenden Text.</translation>
    </message>
    <message>
        <source>The workbook is damaged: the sheet “%1” is missing.</source>
        <translation>Die Arbeitsmappe ist beschädigt: Das Blatt „%1“ fehlt.</translation>
    </message>
    <message>
        <source>The earlier data set “%1” cannot be used. %2</source>
        <translation>Der frühere Datensatz „%1“ ist nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>The data have no field “%1”.</source>
        <translation>Die Daten haben kein Feld „%1“.</translation>
    </message>
    <message>
        <source>The folders hold no history to learn from.</source>
        <translation>Die Ordner enthalten keinen Verlauf, aus dem sich lernen ließe.</translation>
    </message>
    <message>
        <source>Test progress is not used: “%1” in column “%2” is not a number of tests.</source>
        <translation>Der Testfortschritt wird nicht verwendet: „%1“ in der Spalte „%2“ ist keine Anzahl von Tests.</translation>
    </message>
    <message>
        <source>The numbers in “%1” never fall, so the tests were read as running totals.</source>
        <translation>Die Zahlen in „%1“ fallen nie, daher wurden die Tests als laufende Summen gelesen.</translation>
    </message>
    <message>
        <source>Test progress is not used: by row %1 of its table, more tests have passed than were run.</source>
        <translation>Der Testfortschritt wird nicht verwendet: Bis Zeile %1 seiner Tabelle sind mehr Tests bestanden als ausgeführt.</translation>
    </message>
    <message>
        <source>Test progress is known only up to %1, so the trend is judged by time and not per test run.</source>
        <translation>Der Testfortschritt ist nur bis %1 bekannt, daher wird der Trend nach der Zeit und nicht je ausgeführtem Test beurteilt.</translation>
    </message>
    <message>
        <source>Hardly any test has been run since %1, so fewer new bugs in that time are no sign of quality.</source>
        <translation>Seit %1 wurde kaum getestet, daher sind weniger neue Bugs in dieser Zeit kein Zeichen von Qualität.</translation>
    </message>
    <message>
        <source>The earlier data set “%1” is not in use, because it counts time in another way.</source>
        <translation>Der frühere Datensatz „%1“ wird nicht verwendet, weil er die Zeit anders zählt.</translation>
    </message>
    <message>
        <source>The earlier data set “%1” is not in use: only one of the two has a unit of time.</source>
        <translation>Der frühere Datensatz „%1“ wird nicht verwendet: Nur einer der beiden hat eine Zeiteinheit.</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Mischung</translation>
    </message>
    <message>
        <source>The curve&apos;s b sits on its cap of %1, so the cap shapes its tail, and not the data alone.</source>
        <translation>Das b der Kurve liegt an seiner Obergrenze von %1; ihren Auslauf formt also die Grenze und nicht allein die Daten.</translation>
    </message>
    <message>
        <source>The forecast rests on the failures so far, and on your own training on %1 test histories.</source>
        <translation>Sie beruht auf den bisherigen Ausfällen und auf Ihrem eigenen Training mit %1 Testverläufen.</translation>
    </message>
    <message numerus="yes">
        <source>It also uses the export&apos;s %n other release(s).</source>
        <translation>
            <numerusform>Sie nutzt auch %n anderes Release des Exports.</numerusform>
            <numerusform>Sie nutzt auch die %n anderen Releases des Exports.</numerusform>
        </translation>
    </message>
    <message>
        <source>These earlier data sets are not used, since this test has now run about as long or longer: %1.</source>
        <translation>Nicht verwendet, da inzwischen etwa ebenso lange oder länger getestet wurde: %1.</translation>
    </message>
    <message>
        <source>These data are unlike any that the forecast learned from, so trust its range less.</source>
        <translation>Diese Daten gleichen keinen, aus denen sie gelernt hat; trauen Sie ihrem Bereich daher weniger.</translation>
    </message>
    <message>
        <source>It uses the earlier data of %1.</source>
        <translation>Sie nutzt die früheren Daten von %1.</translation>
    </message>
    <message>
        <source>A product that is still being developed has no total, because new work brings new faults. Choose one release to get a total.</source>
        <translation>Ein lebendes Produkt hat keine Gesamtzahl: Neue Arbeit bringt neue Fehler. Ein einzelnes Release hat eine.</translation>
    </message>
    <message>
        <source>recent failures</source>
        <translation>jüngste Ausfälle</translation>
    </message>
    <message>
        <source>older failures</source>
        <translation>ältere Ausfälle</translation>
    </message>
    <message>
        <source>other releases</source>
        <translation>andere Releases</translation>
    </message>
    <message>
        <source>earlier data sets</source>
        <translation>frühere Datensätze</translation>
    </message>
    <message>
        <source>This is a first, wide forecast: testing has only just begun.</source>
        <translation>Dies ist eine erste, grobe Prognose: Der Test hat gerade erst begonnen.</translation>
    </message>
    <message>
        <source>It needs %1 failures, or an earlier data set.</source>
        <translation>Sie braucht %1 Ausfälle oder einen früheren Datensatz.</translation>
    </message>
    <message>
        <source>Learned from real histories: how tests, releases and products that looked like this one went on, and how far they strayed.</source>
        <translation>Aus echten Verläufen gelernt: wie es bei ähnlichen Tests, Releases und Produkten weiterging und wie weit sie streuten.</translation>
    </message>
    <message>
        <source>Line %1 holds “%2”, which is not a number.</source>
        <translation>Zeile %1 enthält „%2“, und das ist keine Zahl.</translation>
    </message>
    <message>
        <source>It is incomplete, or was trained by another version of Plateau. Train it again.</source>
        <translation>Sie ist unvollständig oder wurde mit einer anderen Version von Plateau trainiert. Trainieren Sie sie neu.</translation>
    </message>
    <message>
        <source>The test results hold no test case.</source>
        <translation>Die Testergebnisse enthalten keinen Testfall.</translation>
    </message>
    <message>
        <source>It holds only test progress. Open it together with the bugs that it belongs to.</source>
        <translation>Die Datei enthält nur Testfortschritt. Öffnen Sie sie zusammen mit den zugehörigen Bugs.</translation>
    </message>
    <message>
        <source>The test progress was not used: it is joined by date, and the table has no dates.</source>
        <translation>Der Testfortschritt wurde nicht verwendet: Er wird über das Datum zugeordnet, und die Tabelle hat keines.</translation>
    </message>
    <message>
        <source>a list with at least one value</source>
        <translation>eine Liste mit mindestens einem Wert</translation>
    </message>
    <message>
        <source>left out, since only “new” counts days</source>
        <translation>weggelassen, da nur „new“ Tage zählt</translation>
    </message>
    <message>
        <source>a list of at most %1 criteria</source>
        <translation>eine Liste von höchstens %1 Kriterien</translation>
    </message>
    <message>
        <source>Synthetic tracker export</source>
        <translation>Synthetischer Tracker-Export</translation>
    </message>
    <message>
        <source>Three releases, with bugs and tests</source>
        <translation>Drei Releases mit Bugs und Tests</translation>
    </message>
    <message>
        <source>Synthetic data: the bugs and tests were drawn at random. No real product is behind them.</source>
        <translation>Synthetische Daten: Die Bugs und Tests wurden zufällig gezogen. Es steht kein echtes Produkt dahinter.</translation>
    </message>
    <message>
        <source>The test results have no timestamp.</source>
        <translation>Die Testergebnisse haben keinen Zeitstempel.</translation>
    </message>
    <message>
        <source>Several sheets hold test progress. Only the last was read.</source>
        <translation>Mehrere Blätter enthalten Testfortschritt. Nur das letzte wurde gelesen.</translation>
    </message>
    <message>
        <source>%1 needs a column “product”, and commas between its columns.</source>
        <translation>%1 braucht eine Spalte „product“ und Kommas zwischen den Spalten.</translation>
    </message>
    <message>
        <source>%1, line %2: “%3” is not a date in the form YYYY-MM-DD.</source>
        <translation>%1, Zeile %2: „%3“ ist kein Datum der Form JJJJ-MM-TT.</translation>
    </message>
    <message>
        <source>There is no folder “%1”.</source>
        <translation>Es gibt keinen Ordner „%1“.</translation>
    </message>
    <message>
        <source>%1 is passed over. %2</source>
        <translation>%1 wird übergangen. %2</translation>
    </message>
    <message>
        <source>PLATEAU_FORECAST names %1, which cannot be used as a trained forecast. %2</source>
        <translation>PLATEAU_FORECAST nennt die Datei %1, die nicht als trainierte Prognose verwendbar ist. %2</translation>
    </message>
    <message>
        <source>Further ahead than %1% of the time observed, the rate is capped, because the model would have it rise faster than the data have.</source>
        <translation>Ab %1 % der beobachteten Zeit voraus entscheidet eine Schranke und nicht das Modell: Seine Rate stiege schneller als bisher die Daten.</translation>
    </message>
    <message>
        <source>Further ahead than %1% of the time observed, the rate is held at a floor, because the model would have it fall below a thousandth of the recent one.</source>
        <translation>Ab %1 % der beobachteten Zeit voraus entscheidet eine Schranke und nicht das Modell: Seine Rate fiele unter ein Tausendstel der jüngsten.</translation>
    </message>
    <message>
        <source>No record has “%1” in “%2”.</source>
        <translation>Kein Eintrag hat „%1“ in „%2“.</translation>
    </message>
    <message>
        <source>The data do not say which bugs are open: that needs a status, resolved dates or fixed counts.</source>
        <translation>Die Daten sagen nicht, welche Bugs offen sind: Dafür braucht es einen Status, Lösungsdaten oder Behebungszahlen.</translation>
    </message>
    <message>
        <source>The export may lack the newest bugs. Set the end on the Data page.</source>
        <translation>Dem Export fehlen womöglich die neuesten Bugs. Legen Sie auf der Seite „Daten“ das Ende fest.</translation>
    </message>
    <message>
        <source>Only a tracker&apos;s export can be counted by “%1”.</source>
        <translation>Nur der Export eines Trackers lässt sich nach „%1“ zählen.</translation>
    </message>
    <message>
        <source>The data have no dates, so no days can be counted.</source>
        <translation>Die Daten haben kein Datum, daher lassen sich keine Tage zählen.</translation>
    </message>
    <message>
        <source>The data hold no test progress.</source>
        <translation>Die Daten enthalten keinen Testfortschritt.</translation>
    </message>
    <message>
        <source>The test progress does not say how many tests are planned.</source>
        <translation>Der Testfortschritt sagt nicht, wie viele Tests geplant sind.</translation>
    </message>
    <message>
        <source>The test progress does not say how many tests were run.</source>
        <translation>Der Testfortschritt sagt nicht, wie viele Tests ausgeführt wurden.</translation>
    </message>
    <message>
        <source>The test progress does not say how many tests have passed.</source>
        <translation>Der Testfortschritt sagt nicht, wie viele Tests bestanden sind.</translation>
    </message>
    <message>
        <source>Criteria need data.</source>
        <translation>Kriterien brauchen Daten.</translation>
    </message>
    <message>
        <source>The backlog: ages, groups and tests</source>
        <translation>Der Rückstand: Alter, Gruppen und Tests</translation>
    </message>
    <message>
        <source>Only its test progress changed.</source>
        <translation>Nur der Testfortschritt hat sich geändert.</translation>
    </message>
    <message>
        <source>The rate has been rising lately, so any total is uncertain.</source>
        <translation>Die Rate ist zuletzt gestiegen, daher ist jede Gesamtzahl unsicher.</translation>
    </message>
    <message>
        <source>The rate is not clearly falling yet, so any total is uncertain.</source>
        <translation>Die Rate fällt noch nicht deutlich, daher ist jede Gesamtzahl unsicher.</translation>
    </message>
    <message>
        <source>The forecast rests on the reports so far, and on your own training on %1 products.</source>
        <translation>Sie beruht auf den bisherigen Meldungen und auf Ihrem eigenen Training mit %1 Produkten.</translation>
    </message>
    <message>
        <source>Nothing has been reported since %1, and that counts as testing without a failure. If testing has stopped, set the end.</source>
        <translation>Seit dem %1 wurde nichts gemeldet, und das zählt als Testen ohne Ausfall. Falls nicht mehr getestet wird, legen Sie das Ende fest.</translation>
    </message>
    <message>
        <source>Counting the rows…</source>
        <translation>Zeilen werden gezählt…</translation>
    </message>
    <message>
        <source>The start of the demonstration lies after the end of the data.</source>
        <translation>Der Beginn des Nachweises liegt nach dem Ende der Daten.</translation>
    </message>
    <message>
        <source>The table has invalid cells.</source>
        <translation>Die Tabelle hat ungültige Zellen.</translation>
    </message>
    <message>
        <source>The data do not tell how long the test has run.</source>
        <translation>Die Daten sagen nicht, wie lange der Test gelaufen ist.</translation>
    </message>
    <message>
        <source>the phases</source>
        <translation>die Phasen</translation>
    </message>
    <message>
        <source>the demonstration</source>
        <translation>der Nachweis</translation>
    </message>
    <message>
        <source>In this unit of time its parameter %1 rounds to %2. The curve is not affected.</source>
        <translation>In dieser Zeiteinheit wird sein Parameter %1 auf %2 gerundet. Die Kurve ist davon nicht betroffen.</translation>
    </message>
    <message>
        <source>Its total is %1 times the failures seen, so the data barely bound it: it rests on the shape of the curve, and a few more failures can move it far.</source>
        <translation>Seine Gesamtzahl ist das %1-Fache der beobachteten Ausfälle; die Daten begrenzen sie also kaum: Sie beruht auf der Form der Kurve, und wenige weitere Ausfälle können sie weit verschieben.</translation>
    </message>
    <message>
        <source>Its gaps scatter so widely that its curve expects %1 failures where %2 were seen, so do not forecast by it.</source>
        <translation>Seine Abstände streuen so stark, dass seine Kurve %1 Ausfälle erwartet, wo %2 beobachtet wurden; nutzen Sie es daher nicht zur Prognose.</translation>
    </message>
    <message>
        <source>The running total cannot tell alpha, so that is taken from the likelihood.</source>
        <translation>Die laufende Summe bestimmt alpha nicht; es stammt daher aus der Likelihood.</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>New code brings new faults, so each code drop starts a fresh curve. It uses the drops that you mark, or else finds them, and forecasts from the last phase.</source>
        <translation>Neuer Code bringt neue Fehler; jede Codelieferung beginnt daher eine neue Kurve. Es nutzt die markierten Lieferungen oder findet sie selbst und prognostiziert aus der letzten Phase.</translation>
    </message>
    <message>
        <source>in each phase, m(t) = m(from) + a (1 − exp(−b (t − from)))</source>
        <translation>in jeder Phase: m(t) = m(von) + a (1 − exp(−b (t − von)))</translation>
    </message>
    <message>
        <source>The last phase shows no growth yet, so it has a constant rate and there is no total.</source>
        <translation>Die letzte Phase zeigt noch kein Wachstum; sie hat daher eine konstante Rate, und es gibt keine Gesamtzahl.</translation>
    </message>
    <message>
        <source>A code drop lies at or after the end of the data. The faults that it brings are not in these figures.</source>
        <translation>Eine Codelieferung liegt am oder nach dem Ende der Daten. Die Fehler, die sie bringt, fehlen in diesen Zahlen.</translation>
    </message>
    <message>
        <source>The last phase is too short to forecast from. %1</source>
        <translation>Die letzte Phase ist für eine Prognose zu kurz. %1</translation>
    </message>
    <message>
        <source>In the last phase: %1</source>
        <translation>In der letzten Phase: %1</translation>
    </message>
    <message>
        <source>This curve does not start at zero, so failure times have no likelihood under it. Fit by least squares, or use %1, which is the same curve cut at zero.</source>
        <translation>Diese Kurve beginnt nicht bei null; Ausfallzeiten haben unter ihr daher keine Likelihood. Passen Sie mit kleinsten Quadraten an oder nehmen Sie %1, dieselbe Kurve bei null abgeschnitten.</translation>
    </message>
    <message>
        <source>That is no web address. Copy the address of your project from the browser.</source>
        <translation>Das ist keine Webadresse. Kopieren Sie die Adresse Ihres Projekts aus dem Browser.</translation>
    </message>
    <message>
        <source>Take the name and the password out of the address, which is saved with the project.</source>
        <translation>Nehmen Sie Namen und Passwort aus der Adresse, denn sie wird mit dem Projekt gespeichert.</translation>
    </message>
    <message>
        <source>This Plateau does not know the tracker “%1”.</source>
        <translation>Dieses Plateau kennt den Tracker „%1“ nicht.</translation>
    </message>
    <message>
        <source>The address does not tell which kind of tracker this is. Choose it.</source>
        <translation>Die Adresse verrät nicht, welcher Tracker das ist. Wählen Sie ihn.</translation>
    </message>
    <message>
        <source>The address names no project. For %1 it looks like %2</source>
        <translation>Die Adresse nennt kein Projekt. Bei %1 sieht sie so aus: %2</translation>
    </message>
    <message>
        <source>The address begins with http, so others on the network could read the token and the bugs. Use https, or allow plain http.</source>
        <translation>Die Adresse beginnt mit http, also könnten andere im Netz das Token und die Bugs mitlesen. Nehmen Sie https, oder erlauben Sie unverschlüsseltes http.</translation>
    </message>
    <message>
        <source>%1 refused the request, with status %2. Check the address and the query.</source>
        <translation>%1 hat die Anfrage mit Status %2 abgelehnt. Prüfen Sie Adresse und Abfrage.</translation>
    </message>
    <message>
        <source>%1 shows this project only to those who sign in. Give a token.</source>
        <translation>%1 zeigt dieses Projekt nur Angemeldeten. Geben Sie ein Token an.</translation>
    </message>
    <message>
        <source>%1 does not accept the token. It may be mistyped or expired: make a new one.</source>
        <translation>%1 nimmt das Token nicht an. Es ist vielleicht vertippt oder abgelaufen: Erstellen Sie ein neues.</translation>
    </message>
    <message>
        <source>%1 does not let this token read the project&apos;s issues. Give it that right.</source>
        <translation>%1 lässt dieses Token die Vorgänge des Projekts nicht lesen. Geben Sie ihm dieses Recht.</translation>
    </message>
    <message>
        <source>%1 has no such project, or does not show it to you. Check the address, the kind of tracker and the token.</source>
        <translation>%1 hat kein solches Projekt oder zeigt es Ihnen nicht. Prüfen Sie die Adresse, die Art des Trackers und das Token.</translation>
    </message>
    <message>
        <source>%1 It said: “%2”</source>
        <translation>%1 Die Antwort war: „%2“</translation>
    </message>
    <message>
        <source>%1 answered with a web page, probably to sign in, and not with data. Check the token, the address and the kind of tracker.</source>
        <translation>%1 hat nicht mit Daten geantwortet, sondern mit einer Webseite, wohl zur Anmeldung. Prüfen Sie das Token, die Adresse und die Art des Trackers.</translation>
    </message>
    <message>
        <source>%1 allows no more requests for now. Try again later; a token or a narrower query helps.</source>
        <translation>%1 erlaubt vorerst keine Anfragen mehr. Versuchen Sie es später; ein Token oder eine engere Abfrage hilft.</translation>
    </message>
    <message>
        <source>%1 keeps failing, with status %2. Try again later.</source>
        <translation>%1 scheitert immer wieder mit Status %2. Versuchen Sie es später.</translation>
    </message>
    <message>
        <source>The connection to %1 keeps breaking. Check your network and try again.</source>
        <translation>Die Verbindung zu %1 bricht immer wieder ab. Prüfen Sie Ihr Netz und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 sends Plateau on to %2, where the token must not go. If that is a page to sign in, check the token; if the project has moved, use its new address.</source>
        <translation>%1 schickt Plateau weiter zu %2, wohin das Token nicht gehen darf. Ist das eine Anmeldeseite, prüfen Sie das Token; ist das Projekt umgezogen, nehmen Sie die neue Adresse.</translation>
    </message>
    <message>
        <source>Make a token under User settings, Personal access tokens, with only the scope Work Items: Read.</source>
        <translation>Erstellen Sie ein Token unter User settings, Personal access tokens, nur mit dem Bereich Work Items: Read.</translation>
    </message>
    <message>
        <source>Make a key under Preferences, API Keys. It has your own rights, so an account that cannot edit bugs is safest.</source>
        <translation>Erstellen Sie einen Schlüssel unter Preferences, API Keys. Er hat Ihre Rechte; am sichersten ist ein Konto, das keine Bugs ändern darf.</translation>
    </message>
    <message>
        <source>This tracker was read with a token, and without it private reports would be missing. Give the token.</source>
        <translation>Dieser Tracker wurde mit einem Token gelesen, und ohne es würden private Meldungen fehlen. Geben Sie das Token an.</translation>
    </message>
    <message>
        <source>The token holds a space or another character that no token has. Copy it again.</source>
        <translation>Das Token enthält ein Leerzeichen oder ein anderes Zeichen, das in keinem Token vorkommt. Kopieren Sie es erneut.</translation>
    </message>
    <message>
        <source>Take the token out of the query, which is saved with the project.</source>
        <translation>Nehmen Sie das Token aus der Abfrage, denn sie wird mit dem Projekt gespeichert.</translation>
    </message>
    <message>
        <source>The tracker shows no issue of “%1”. Check the address, the query, and that the token may see them.</source>
        <translation>Der Tracker zeigt keinen Vorgang von „%1“. Prüfen Sie die Adresse, die Abfrage und ob das Token sie sehen darf.</translation>
    </message>
    <message>
        <source>The query chooses by status. If it leaves out open or closed bugs, the counts are too low.</source>
        <translation>Die Abfrage wählt nach Status. Lässt sie offene oder geschlossene Bugs aus, sind die Zahlen zu niedrig.</translation>
    </message>
    <message>
        <source>The tracker was read without a token, so any private reports are missing.</source>
        <translation>Der Tracker wurde ohne Token gelesen, also fehlen etwaige private Meldungen.</translation>
    </message>
    <message>
        <source>Make a fine-grained token under Settings, Developer settings, Personal access tokens. Give it this repository, with Issues set to Read-only.</source>
        <translation>Erstellen Sie ein Fine-grained-Token unter Settings, Developer settings, Personal access tokens. Geben Sie ihm dieses Repository, mit Issues auf Read-only.</translation>
    </message>
    <message>
        <source>Make a personal access token under Preferences, Access tokens, with only the scope read_api.</source>
        <translation>Erstellen Sie ein persönliches Zugriffstoken unter Preferences, Access tokens, nur mit dem Bereich read_api.</translation>
    </message>
    <message>
        <source>The file of certificates, %1, cannot be read: %2.</source>
        <translation>Die Zertifikatsdatei %1 ist nicht lesbar: %2.</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM or DER form.</source>
        <translation>%1 enthält kein Zertifikat im PEM- oder DER-Format.</translation>
    </message>
    <message>
        <source>An answer from %1 never ended. Check the address, or try again later.</source>
        <translation>Eine Antwort von %1 nahm kein Ende. Prüfen Sie die Adresse, oder versuchen Sie es später.</translation>
    </message>
    <message>
        <source>%1 has stopped answering. Check your network, VPN and proxy, or try again later.</source>
        <translation>%1 antwortet nicht mehr. Prüfen Sie Netz, VPN und Proxy, oder versuchen Sie es später.</translation>
    </message>
    <message>
        <source>The host %1 was not found. Check the address, your network and your VPN.</source>
        <translation>Der Host %1 wurde nicht gefunden. Prüfen Sie die Adresse, Ihr Netz und Ihr VPN.</translation>
    </message>
    <message>
        <source>%1 refuses the connection. Check the address and its port.</source>
        <translation>%1 lehnt die Verbindung ab. Prüfen Sie die Adresse und ihren Port.</translation>
    </message>
    <message>
        <source>No secure connection to %1 could be made. Check the port, and that it speaks https.</source>
        <translation>Zu %1 kam keine sichere Verbindung zustande. Prüfen Sie den Port und ob er https spricht.</translation>
    </message>
    <message>
        <source>The proxy did not let the request to %1 through. Check the system&apos;s proxy settings, or https_proxy and no_proxy.</source>
        <translation>Der Proxy hat die Anfrage an %1 nicht durchgelassen. Prüfen Sie die Proxy-Einstellungen des Systems oder https_proxy und no_proxy.</translation>
    </message>
    <message>
        <source>The certificate of %1 is not trusted: %2. If your company signs its own, choose its CA file. Nothing was sent.</source>
        <translation>Dem Zertifikat von %1 wird nicht vertraut: %2. Stellt Ihre Firma eigene aus, wählen Sie deren CA-Datei. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Jira Cloud needs your e-mail address with the token.</source>
        <translation>Jira Cloud braucht zum Token Ihre E-Mail-Adresse.</translation>
    </message>
    <message>
        <source>This Redmine has its API switched off. An administrator can enable the REST web service under Administration, Settings, API.</source>
        <translation>Bei diesem Redmine ist die API abgeschaltet. Ein Administrator kann die REST-Schnittstelle unter Administration, Konfiguration, API einschalten.</translation>
    </message>
    <message>
        <source>Your API access key is under My account, on the right. It has your own rights, so an account that can only view issues is safest.</source>
        <translation>Ihr API-Zugriffsschlüssel steht rechts unter Mein Konto. Er hat Ihre Rechte; am sichersten ist ein Konto, das Tickets nur ansehen darf.</translation>
    </message>
    <message>
        <source>This tracker takes its query as name=value, with &amp; between several.</source>
        <translation>Dieser Tracker nimmt seine Abfrage als Name=Wert, mehrere mit &amp; dazwischen.</translation>
    </message>
    <message>
        <source>Take “%1” out of the query, which is saved with the project.</source>
        <translation>Nehmen Sie „%1“ aus der Abfrage, denn sie wird mit dem Projekt gespeichert.</translation>
    </message>
    <message>
        <source>Take “%1” out of the query: Plateau sets it itself.</source>
        <translation>Nehmen Sie „%1“ aus der Abfrage: Plateau setzt es selbst.</translation>
    </message>
    <message>
        <source>%1 has sent %2 records, and more than Plateau can hold. Narrow the query.</source>
        <translation>%1 hat %2 Einträge geschickt, mehr als Plateau fassen kann. Engen Sie die Abfrage ein.</translation>
    </message>
    <message>
        <source>%1 stopped after %2 records, although it has more. Missing bugs would look like growth, so none were kept. Try again, or narrow the query.</source>
        <translation>%1 hat nach %2 Einträgen aufgehört, obwohl es mehr gibt. Fehlende Bugs sähen wie Wachstum aus, daher wurde keiner behalten. Versuchen Sie es erneut, oder engen Sie die Abfrage ein.</translation>
    </message>
    <message>
        <source>The pages from %1 never end: after %2 records they bring nothing new. None were kept. Try again later, or narrow the query.</source>
        <translation>Die Seiten von %1 nehmen kein Ende: Nach %2 Einträgen bringen sie nichts Neues. Keiner wurde behalten. Versuchen Sie es später, oder engen Sie die Abfrage ein.</translation>
    </message>
    <message>
        <source>%1 did not answer with a list of issues. Check the address and the kind of tracker.</source>
        <translation>%1 hat nicht mit einer Liste von Vorgängen geantwortet. Prüfen Sie die Adresse und die Art des Trackers.</translation>
    </message>
    <message>
        <source>Gompertz</source>
        <translation>Gompertz</translation>
    </message>
    <message>
        <source>An S-shaped curve that is steepest when 37% of the faults are found. It is standard in Japanese practice, and does not start at zero.</source>
        <translation>Eine S-förmige Kurve, die am steilsten ist, wenn 37 % der Fehler gefunden sind. Sie ist in Japan üblich und beginnt nicht bei null.</translation>
    </message>
    <message>
        <source>share of the faults that the curve takes as found at the start</source>
        <translation>Anteil der Fehler, den die Kurve zu Beginn als gefunden annimmt</translation>
    </message>
    <message>
        <source>the smaller, the sooner the curve levels off</source>
        <translation>je kleiner, desto früher flacht die Kurve ab</translation>
    </message>
    <message>
        <source>Littlewood-Verrall</source>
        <translation>Littlewood-Verrall</translation>
    </message>
    <message>
        <source>A fix probably helps, but may make things worse: the rate of each gap is drawn by chance, and tends to fall. Needs failure times.</source>
        <translation>Eine Korrektur hilft wahrscheinlich, kann aber auch schaden: Die Rate jedes Abstands ist zufällig und sinkt tendenziell. Braucht Ausfallzeiten.</translation>
    </message>
    <message>
        <source>gap i exceeds x with chance (psi / (psi + x))^alpha,  psi = beta0 + beta1 i²</source>
        <translation>Abstand i übersteigt x mit Wahrscheinlichkeit (psi / (psi + x))^alpha,  psi = beta0 + beta1 i²</translation>
    </message>
    <message>
        <source>a model of exponential gaps</source>
        <translation>ein Modell exponentieller Abstände</translation>
    </message>
    <message>
        <source>the smaller, the more the gaps scatter</source>
        <translation>je kleiner, desto stärker streuen die Abstände</translation>
    </message>
    <message>
        <source>scale of the gaps at the start</source>
        <translation>Skala der Abstände zu Beginn</translation>
    </message>
    <message>
        <source>how fast the gaps lengthen</source>
        <translation>wie schnell die Abstände länger werden</translation>
    </message>
    <message>
        <source>a model without growth</source>
        <translation>ein Modell ohne Wachstum</translation>
    </message>
    <message>
        <source>Logistic</source>
        <translation>Logistisch</translation>
    </message>
    <message>
        <source>An S-shaped curve that is steepest when half of the faults are found. It is standard in Japanese practice, and does not start at zero.</source>
        <translation>Eine S-förmige Kurve, die am steilsten ist, wenn die Hälfte der Fehler gefunden ist. Sie ist in Japan üblich und beginnt nicht bei null.</translation>
    </message>
    <message>
        <source>faults hidden at the start, for each that is taken as found</source>
        <translation>zu Beginn verborgene Fehler je Fehler, der als gefunden gilt</translation>
    </message>
    <message>
        <source>The objective must be above 0, and at most 10¹⁵.</source>
        <translation>Der Zielwert muss über 0 liegen und darf höchstens 10¹⁵ sein.</translation>
    </message>
    <message>
        <source>The time without a failure must be from 0 to 10¹⁵.</source>
        <translation>Die Zeit ohne Ausfall muss zwischen 0 und 10¹⁵ liegen.</translation>
    </message>
    <message>
        <source>The supplier&apos;s risk must be above 0% and below 100%.</source>
        <translation>Das Lieferantenrisiko muss über 0 % und unter 100 % liegen.</translation>
    </message>
    <message>
        <source>The customer&apos;s risk must be above 0% and below 100%.</source>
        <translation>Das Abnehmerrisiko muss über 0 % und unter 100 % liegen.</translation>
    </message>
    <message>
        <source>The supplier&apos;s risk and the customer&apos;s risk must add up to less than 100%.</source>
        <translation>Lieferantenrisiko und Abnehmerrisiko müssen zusammen unter 100 % bleiben.</translation>
    </message>
    <message>
        <source>The discrimination ratio must be above 1, and at most %1.</source>
        <translation>Der Trennfaktor muss über 1 liegen und darf höchstens %1 sein.</translation>
    </message>
    <message>
        <source>The failures allowed must be a whole number from 0 to %1.</source>
        <translation>Die erlaubten Ausfälle müssen eine ganze Zahl von 0 bis %1 sein.</translation>
    </message>
    <message>
        <source>The confidence must be above 0% and below 100%.</source>
        <translation>Die Sicherheit muss über 0 % und unter 100 % liegen.</translation>
    </message>
    <message>
        <source>Since last time</source>
        <translation>Seit dem letzten Mal</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>Nachweis</translation>
    </message>
    <message>
        <source>%1 of the %2 bugs in “%3” are not in the newer data. A narrower query, a token with fewer rights or a missing page does that, and it would look like growth.</source>
        <translation>%1 der %2 Bugs in „%3“ fehlen in den neueren Daten. Das geschieht bei einer engeren Abfrage, einem Token mit weniger Rechten oder einer fehlenden Seite, und es sähe wie Wachstum aus.</translation>
    </message>
    <message>
        <source>%1 of the %2 failures in “%3” are not in the newer data.</source>
        <translation>%1 der %2 Ausfälle in „%3“ fehlen in den neueren Daten.</translation>
    </message>
    <message>
        <source>recent bugs</source>
        <translation>jüngste Bugs</translation>
    </message>
    <message>
        <source>older bugs</source>
        <translation>ältere Bugs</translation>
    </message>
    <message>
        <source>Bugs: %1, before %2.</source>
        <translation>Bugs: %1, vorher %2.</translation>
    </message>
    <message>
        <source>%1 does not accept the token. If it has scopes, use the address %2 instead. If not, check the e-mail address, or make a new token.</source>
        <translation>%1 nimmt das Token nicht an. Hat es Bereiche (Scopes), verwenden Sie die Adresse %2 an Stelle dieser. Andernfalls prüfen Sie die E-Mail-Adresse oder erstellen Sie ein neues Token.</translation>
    </message>
    <message>
        <source>On Jira Cloud, make an API token at id.atlassian.com, under Security; with the scopes read:jira-work and read:jira-user it can only read. On Data Center, make a personal access token in the profile of an account that can only browse, and give no e-mail.</source>
        <translation>Für Jira Cloud erstellen Sie auf id.atlassian.com unter Security ein API-Token; mit den Bereichen read:jira-work und read:jira-user kann es nur lesen. Für Data Center erstellen Sie ein persönliches Zugriffstoken im Profil eines Kontos, das nur lesen darf, und geben keine E-Mail an.</translation>
    </message>
    <message>
        <source>A project cannot be read together with other files. Join them with “plateau save” first.</source>
        <translation>Ein Projekt lässt sich nicht zusammen mit anderen Dateien lesen. Fügen Sie sie zuerst mit „plateau save“ zusammen.</translation>
    </message>
    <message>
        <source>--for needs a tracker&apos;s export.</source>
        <translation>--for braucht einen Tracker-Export.</translation>
    </message>
    <message>
        <source>The export has no release “%1”: it names no versions.</source>
        <translation>Der Export hat kein Release „%1“: Er nennt keine Versionen.</translation>
    </message>
    <message>
        <source>The export has no release “%1”. Its newest are: %2.</source>
        <translation>Der Export hat kein Release „%1“. Die neuesten sind: %2.</translation>
    </message>
    <message>
        <source>The level “%1” is not known to be below ERROR, so its lines count as failures. If they are none, filter them out.</source>
        <translation>Von der Stufe „%1“ ist nicht bekannt, dass sie unter ERROR liegt; ihre Zeilen zählen daher als Ausfälle. Sind es keine, filtern Sie sie heraus.</translation>
    </message>
    <message>
        <source>No column says when each report was created. A forecast needs that: export again with the column “Created” or “Opened”.</source>
        <translation>Keine Spalte sagt, wann jede Meldung erstellt wurde. Eine Prognose braucht das: Exportieren Sie erneut mit der Spalte „Erstellt“ oder „Geöffnet“.</translation>
    </message>
    <message>
        <source>of other releases</source>
        <translation>aus anderen Releases</translation>
    </message>
    <message>
        <source>The export has no release “%1”, so all its bugs are counted.</source>
        <translation>Der Export hat kein Release „%1“, daher zählen alle seine Bugs.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln record(s), such as %1, have a date after today. Such a date is taken as not known.</source>
        <translation>
            <numerusform>%Ln Eintrag, %1, hat ein Datum nach heute. Ein solches Datum gilt als unbekannt.</numerusform>
            <numerusform>%Ln Einträge, etwa %1, haben ein Datum nach heute. Ein solches Datum gilt als unbekannt.</numerusform>
        </translation>
    </message>
    <message>
        <source>No status is known to mean closed, so every record is taken as open. Say what each status means on the Data page.</source>
        <translation>Von keinem Status ist bekannt, dass er „geschlossen“ bedeutet, daher gilt jeder Eintrag als offen. Geben Sie auf der Seite „Daten“ an, was jeder Status bedeutet.</translation>
    </message>
    <message>
        <source>“%1” cannot be read. %2</source>
        <translation>„%1“ lässt sich nicht lesen. %2</translation>
    </message>
    <message>
        <source>a meaning, and not empty</source>
        <translation>eine Bedeutung und nicht leer</translation>
    </message>
    <message>
        <source>“%1” in “%2” cannot mean “%3”. The meanings there are: %4.</source>
        <translation>„%1“ in „%2“ kann nicht „%3“ bedeuten. Dort gibt es diese Bedeutungen: %4.</translation>
    </message>
    <message>
        <source>the key of a bug</source>
        <translation>der Schlüssel eines Bugs</translation>
    </message>
    <message>
        <source>The waiver of “%1” needs a “reason”.</source>
        <translation>Die Ausnahme für „%1“ braucht „reason“.</translation>
    </message>
    <message>
        <source>a date such as 2027-03-31</source>
        <translation>ein Datum wie 2027-03-31</translation>
    </message>
    <message>
        <source>the name of what is to be signed off</source>
        <translation>der Name dessen, was abzunehmen ist</translation>
    </message>
    <message>
        <source>a criterion with exactly one of these: %1</source>
        <translation>ein Kriterium mit genau einem hiervon: %1</translation>
    </message>
    <message>
        <source>left out, since this criterion counts no bugs</source>
        <translation>weggelassen, da dieses Kriterium keine Bugs zählt</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Plateau, so this one does not replace it. Choose another name.</source>
        <translation>%1 wurde mit einem neueren Plateau gespeichert und wird deshalb nicht ersetzt. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 was not replaced, because no copy of it could be kept. %2</source>
        <translation>%1 wurde nicht ersetzt, weil keine Kopie davon angelegt werden konnte. %2</translation>
    </message>
    <message>
        <source>Is the status “%1” open or closed?</source>
        <translation>Ist der Status „%1“ offen oder geschlossen?</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a status</comment>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>Is a record without a type a bug?</source>
        <translation>Ist ein Eintrag ohne Typ ein Bug?</translation>
    </message>
    <message>
        <source>Is a record of the type “%1” a bug?</source>
        <translation>Ist ein Eintrag vom Typ „%1“ ein Bug?</translation>
    </message>
    <message>
        <source>Is an issue without a bug label a bug?</source>
        <translation>Ist ein Vorgang ohne Bug-Label ein Bug?</translation>
    </message>
    <message>
        <source>Is an issue labelled “%1” a bug, even without a bug label?</source>
        <translation>Ist ein Vorgang mit dem Label „%1“ ein Bug, auch ohne Bug-Label?</translation>
    </message>
    <message>
        <source>Is a report marked “%1” rejected, although it is not closed?</source>
        <translation>Ist eine mit „%1“ markierte Meldung abgelehnt, obwohl sie nicht geschlossen ist?</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>A Bug</source>
        <translation>Ein Bug</translation>
    </message>
    <message>
        <source>Is a bug whose date cannot be read a new one?</source>
        <translation>Ist ein Bug, dessen Datum sich nicht lesen lässt, ein neuer?</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>Do you mean the filter on “%1” to hide bugs that a criterion names?</source>
        <translation>Soll der Filter auf „%1“ Bugs verbergen, die ein Kriterium nennt?</translation>
    </message>
    <message>
        <source>Remove the Filter</source>
        <translation>Filter entfernen</translation>
    </message>
    <message>
        <source>Keep the Filter</source>
        <translation>Filter behalten</translation>
    </message>
    <message>
        <source>The filter on “%1” hides bugs that count against %2. Do you mean to judge that release?</source>
        <translation>Der Filter auf „%1“ verbirgt Bugs, die gegen %2 zählen. Wollen Sie dieses Release beurteilen?</translation>
    </message>
    <message>
        <source>Judge the Release</source>
        <translation>Release beurteilen</translation>
    </message>
    <message>
        <source>Do you mean the rows that you left out by hand not to count against the release?</source>
        <translation>Sollen die von Hand ausgelassenen Zeilen nicht gegen das Release zählen?</translation>
    </message>
    <message>
        <source>Leave Them Out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Some records are missing from this export, and any of them could be an open bug. Open all its pages together. Or is it to be judged as it is?</source>
        <translation>In diesem Export fehlen Einträge, und jeder davon könnte ein offener Bug sein. Öffnen Sie alle seine Seiten zusammen. Oder soll er so beurteilt werden, wie er ist?</translation>
    </message>
    <message>
        <source>Judge It as It Is</source>
        <translation>So beurteilen</translation>
    </message>
    <message>
        <source>The export has exactly %1 records, which is where many trackers cut one off. Is it complete?</source>
        <translation>Der Export hat genau %1 Einträge; dort schneiden viele Tracker ab. Ist er vollständig?</translation>
    </message>
    <message>
        <source>It Is Complete</source>
        <translation>Er ist vollständig</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>two sentences</comment>
        <translation>%1 %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) have it: %1.</source>
        <translation>
            <numerusform>%Ln Bug hat ihn: %1.</numerusform>
            <numerusform>%Ln Bugs haben ihn: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln record(s) would count: %1.</source>
        <translation>
            <numerusform>%Ln Eintrag würde zählen: %1.</numerusform>
            <numerusform>%Ln Einträge würden zählen: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Other Work</source>
        <translation>Andere Arbeit</translation>
    </message>
    <message>
        <source>What does an empty “%1” stand for?</source>
        <translation>Wofür steht ein leeres Feld „%1“?</translation>
    </message>
    <message>
        <source>What does “%1” stand for in “%2”?</source>
        <translation>Wofür steht „%1“ in „%2“?</translation>
    </message>
    <message>
        <source>Something Else</source>
        <translation>Etwas anderes</translation>
    </message>
    <message>
        <source>Is that as it should be?</source>
        <translation>Soll das so sein?</translation>
    </message>
    <message>
        <source>Do you mean the field “%1”, which has it?</source>
        <translation>Meinen Sie das Feld „%1“, das den Wert hat?</translation>
    </message>
    <message>
        <source>Use “%1”</source>
        <translation>„%1“ verwenden</translation>
    </message>
    <message>
        <source>Does “%1”, the worst there, stand for it?</source>
        <translation>Steht „%1“, der schwerste Wert dort, dafür?</translation>
    </message>
    <message>
        <source>“%1” Means “%2”</source>
        <translation>„%1“ bedeutet „%2“</translation>
    </message>
    <message>
        <source>There Is None</source>
        <translation>Es gibt keinen</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>The status “%1” is taken as closed, since all %2 records with it have a resolved date.</source>
        <translation>Der Status „%1“ gilt als geschlossen, da alle %2 Einträge damit ein Lösungsdatum haben.</translation>
    </message>
    <message>
        <source>No bug in the export is open. Check that it does not leave the open ones out.</source>
        <translation>Kein Bug im Export ist offen. Prüfen Sie, ob er die offenen nicht auslässt.</translation>
    </message>
    <message>
        <source>The waiver of “%1” does nothing: no record has that key.</source>
        <translation>Die Ausnahme für „%1“ bewirkt nichts: Kein Eintrag hat diesen Schlüssel.</translation>
    </message>
    <message>
        <source>The waiver of %1 ran out on %2.</source>
        <translation>Die Ausnahme für %1 lief am %2 ab.</translation>
    </message>
    <message>
        <source>The data end on %1, over a week ago, and the verdict is for that day.</source>
        <translation>Die Daten enden am %1, vor über einer Woche, und das Urteil gilt für jenen Tag.</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Alle Produkte</translation>
    </message>
    <message>
        <source>The end that you had set has moved to the end of the new data.</source>
        <translation>Das von Ihnen gesetzte Ende ist an das Ende der neuen Daten gerückt.</translation>
    </message>
    <message>
        <source>The release “%1” is now called “%2”, and keeps its choices.</source>
        <translation>Das Release „%1“ heißt nun „%2“ und behält seine Einstellungen.</translation>
    </message>
    <message>
        <source>The forecast rests on the reports so far, and on how reports went on in %1 other products.</source>
        <translation>Sie beruht auf den bisherigen Meldungen und darauf, wie die Meldungen bei %1 anderen Produkten weitergingen.</translation>
    </message>
    <message>
        <source>The forecast rests on the failures so far, and on how %1 real test histories went on.</source>
        <translation>Sie beruht auf den bisherigen Ausfällen und darauf, wie %1 echte Testverläufe weitergingen.</translation>
    </message>
    <message>
        <source>The log of a running system is forecast to stay level unless its failures are slowing.</source>
        <translation>Für das Protokoll eines laufenden Systems wird eine gleichbleibende Rate vorhergesagt, solange die Ausfälle nicht nachlassen.</translation>
    </message>
    <message>
        <source>The failures lie close to a smooth curve, so the estimate follows that curve.</source>
        <translation>Die Ausfälle liegen nahe an einer glatten Kurve, daher folgt die Schätzung dieser Kurve.</translation>
    </message>
    <message>
        <source>ln λ(t) = median(t) + z spread(t),  z ~ Normal; both curves are learned</source>
        <translation>ln λ(t) = Median(t) + z Streuung(t),  z ~ Normal; beide Kurven sind gelernt</translation>
    </message>
    <message>
        <source>Haque and Ahmad</source>
        <translation>Haque und Ahmad</translation>
    </message>
    <message>
        <source>Six models by least squares</source>
        <translation>Sechs Modelle im Vergleich</translation>
    </message>
    <message>
        <source>Haque and Ahmad (2022), on Alan Wood&apos;s data from Tandem.</source>
        <translation>Haque und Ahmad (2022), mit Alan Woods Daten von Tandem.</translation>
    </message>
    <message>
        <source>The paper&apos;s MSE and R² reproduce, but it counts five parameters for testing coverage, of which only four can be estimated. Its PRR column holds PP for the five older models, and its AIC does not follow its own formula.</source>
        <translation>MSE und R² des Artikels lassen sich nachrechnen, doch er zählt für die Testabdeckung fünf Parameter, von denen nur vier schätzbar sind. Seine PRR-Spalte enthält für die fünf älteren Modelle PP, und sein AIC folgt nicht der eigenen Formel.</translation>
    </message>
    <message>
        <source>Release 1</source>
        <translation>Version 1</translation>
    </message>
    <message>
        <source>Removal efficiency has the least MSE, 1.929; the paper&apos;s 1.936 comes from rounded parameters. It wins because its curve starts at 14.3 faults, and not at 0.</source>
        <translation>Die Behebungseffizienz hat den kleinsten MSE, 1,929; die 1,936 des Artikels stammen von gerundeten Parametern. Sie gewinnt, weil ihre Kurve bei 14,3 Fehlern beginnt und nicht bei 0.</translation>
    </message>
    <message>
        <source>Release 2</source>
        <translation>Version 2</translation>
    </message>
    <message>
        <source>Removal efficiency again has the least MSE, 3.744, and again has a head start: its curve begins at 8.2 faults.</source>
        <translation>Die Behebungseffizienz hat wieder den kleinsten MSE, 3,744, und wieder einen Vorsprung: Ihre Kurve beginnt bei 8,2 Fehlern.</translation>
    </message>
    <message>
        <source>Huang and Lyu&apos;s curve</source>
        <translation>Kurve von Huang und Lyu</translation>
    </message>
    <message>
        <source>Synthetic data: the failures and the effort are computed from the parameters of Huang and Lyu (2005). They are not observations.</source>
        <translation>Synthetische Daten: Ausfälle und Aufwand sind aus den Parametern von Huang und Lyu (2005) berechnet. Es sind keine Beobachtungen.</translation>
    </message>
    <message>
        <source>Huang and Lyu</source>
        <translation>Huang und Lyu</translation>
    </message>
    <message>
        <source>What a new tool is worth</source>
        <translation>Was ein Werkzeug bringt</translation>
    </message>
    <message>
        <source>Huang and Lyu, IEEE Transactions on Reliability 54 (2005).</source>
        <translation>Huang und Lyu, IEEE Transactions on Reliability 54 (2005).</translation>
    </message>
    <message>
        <source>The paper states a cost of 10 for a fix in testing, but its tables reproduce only with 1, and then to the cent; with 10, it is cheapest to release at once. The plan uses the published parameters. The data set is computed from them.</source>
        <translation>Der Artikel nennt für eine Behebung im Test Kosten von 10, doch seine Tabellen ergeben sich nur mit 1, dann auf den Cent; mit 10 ist die sofortige Freigabe am günstigsten. Der Plan nutzt die veröffentlichten Parameter. Der Datensatz ist aus ihnen berechnet.</translation>
    </message>
    <message>
        <source>Linear tool cost</source>
        <translation>Lineare Werkzeugkosten</translation>
    </message>
    <message>
        <source>The more faults the tool finds, the later and the cheaper the best release: at a gain of 5%, it comes after 20.965 weeks and costs 4,934.60.</source>
        <translation>Je mehr Fehler das Werkzeug findet, desto später und günstiger die beste Freigabe: Bei 5 % Zugewinn kommt sie nach 20,965 Wochen und kostet 4.934,60.</translation>
    </message>
    <message>
        <source>Power tool cost</source>
        <translation>Kosten nach Potenzgesetz</translation>
    </message>
    <message>
        <source>The tool&apos;s cost now grows with effort to the power 1.2, so the best release comes sooner: at a gain of 5%, after 20.300 weeks and for 4,935.07.</source>
        <translation>Die Werkzeugkosten wachsen nun mit dem Aufwand hoch 1,2, daher kommt die beste Freigabe früher: bei 5 % Zugewinn nach 20,300 Wochen und für 4.935,07.</translation>
    </message>
    <message>
        <source>Gao</source>
        <translation>Gao</translation>
    </message>
    <message>
        <source>Teams of mixed debuggers</source>
        <translation>Gemischte Teams</translation>
    </message>
    <message>
        <source>Gao, IEEE Access 9 (2021).</source>
        <translation>Gao, IEEE Access 9 (2021).</translation>
    </message>
    <message>
        <source>The paper averages 100 runs, and this example 1,000, so their figures differ by chance.</source>
        <translation>Der Artikel mittelt 100 Läufe, dieses Beispiel 1.000; die Zahlen weichen daher zufällig voneinander ab.</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Fixing lags far behind finding, and some fixes add a fault: by time 100, about 120 are found, 116 fixed and 21 introduced.</source>
        <translation>Das Beheben hinkt dem Finden weit nach, und manche Behebung baut einen Fehler ein: Bis zur Zeit 100 sind etwa 120 gefunden, 116 behoben und 21 eingebaut.</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>Teams</translation>
    </message>
    <message>
        <source>More debuggers find and fix sooner, but the fast ones also introduce more faults. Type other teams to lay them over these.</source>
        <translation>Mehr Leute finden und beheben früher, doch die schnellen bauen auch mehr Fehler ein. Geben Sie andere Teams ein, um sie darüberzulegen.</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>The cheapest plans cost about 3,200, and release between times 40 and 52. The paper searches only from 65 to 85. It gives 3,335.82 for 9 + 2 at time 77, which over many more runs costs 3,405.</source>
        <translation>Die günstigsten Pläne kosten etwa 3.200 und geben zwischen den Zeiten 40 und 52 frei. Der Artikel sucht nur von 65 bis 85. Er nennt 3.335,82 für 9 + 2 zur Zeit 77, was über viel mehr Läufe 3.405 kostet.</translation>
    </message>
    <message>
        <source>Singh and others</source>
        <translation>Singh und andere</translation>
    </message>
    <message>
        <source>A curve beside learned models</source>
        <translation>Kurve und gelernte Modelle</translation>
    </message>
    <message>
        <source>Singh and others, on the extended log-logistic and learned models.</source>
        <translation>Singh und andere, zum erweiterten log-logistischen Modell und zu gelernten Modellen.</translation>
    </message>
    <message>
        <source>No figure here is the paper&apos;s: the data are Tandem release 1. The seven-failure example in print has estimates that are not a maximum, and the density is sometimes printed in place of the distribution function.</source>
        <translation>Keine Zahl hier stammt aus dem Artikel: Die Daten sind Tandem-Version 1. Die Schätzwerte des gedruckten Beispiels mit sieben Ausfällen sind kein Maximum, und mitunter steht die Dichte anstelle der Verteilungsfunktion.</translation>
    </message>
    <message>
        <source>Seven curves</source>
        <translation>Sieben Kurven</translation>
    </message>
    <message>
        <source>All seven curves follow from one fitted m(t). Drag the release line to read them together.</source>
        <translation>Alle sieben Kurven folgen aus einem angepassten m(t). Ziehen Sie die Freigabelinie, um sie gemeinsam abzulesen.</translation>
    </message>
    <message>
        <source>Learned models</source>
        <translation>Gelernte Modelle</translation>
    </message>
    <message>
        <source>The curve stands beside a neural network, fuzzy rules and a network trained by a swarm. A close fit to the past flatters a learned model: judge it by the backtest.</source>
        <translation>Die Kurve steht neben einem neuronalen Netz, Fuzzy-Regeln und einem per Schwarm trainierten Netz. Eine enge Anpassung an die Vergangenheit schmeichelt einem gelernten Modell: Urteilen Sie nach dem Backtest.</translation>
    </message>
    <message>
        <source>The file has no column “%1”; Undo brings it back.</source>
        <translation>Die Datei hat keine Spalte „%1“; „Rückgängig“ holt sie zurück.</translation>
    </message>
    <message>
        <source>No decision: records are missing from this export, and any of them could be a failure. Open all its pages together.</source>
        <translation>Keine Entscheidung: In diesem Export fehlen Einträge, und jeder davon könnte ein Ausfall sein. Öffnen Sie alle seine Seiten zusammen.</translation>
    </message>
    <message>
        <source>A table has more columns than a sheet of a workbook can hold.</source>
        <translation>Eine Tabelle hat mehr Spalten, als ein Blatt einer Arbeitsmappe fasst.</translation>
    </message>
    <message>
        <source>--start-date needs a table that is numbered in days, weeks or months, and has no other clock.</source>
        <translation>--start-date braucht eine Tabelle, die in Tagen, Wochen oder Monaten nummeriert ist und keine andere Uhr hat.</translation>
    </message>
    <message>
        <source>The start date is not used, because the table would end after the year 9000.</source>
        <translation>Das Startdatum wird nicht verwendet, weil die Tabelle nach dem Jahr 9000 enden würde.</translation>
    </message>
    <message>
        <source>The test of fit rejects this model: the data stray further from its curve than chance allows, so do not rely on its figures. Try other models, mark the code drops, or fit only the later data.</source>
        <translation>Der Anpassungstest verwirft dieses Modell: Die Daten weichen weiter von seiner Kurve ab, als der Zufall erlaubt; verlassen Sie sich daher nicht auf seine Zahlen. Versuchen Sie andere Modelle, markieren Sie die Phasen oder passen Sie nur die späteren Daten an.</translation>
    </message>
    <message>
        <source>support vector machine, SVM</source>
        <translation>Support Vector Machine, SVM</translation>
    </message>
    <message>
        <source>artificial neural network, ANN</source>
        <translation>künstliches neuronales Netz, KNN, ANN</translation>
    </message>
    <message>
        <source>Judging by the text above them, the numbers are times between failures. They were read from left to right, row by row.</source>
        <translation>Dem Text darüber nach sind die Zahlen Zeiten zwischen Ausfällen. Sie wurden Zeile für Zeile von links nach rechts gelesen.</translation>
    </message>
    <message>
        <source>Judging by the text above it, column %1 holds the time between failures.</source>
        <translation>Dem Text darüber nach enthält Spalte %1 die Zeit zwischen Ausfällen.</translation>
    </message>
    <message>
        <source>Nothing tells which records are closed. If %1 holds the date of each fix, give it that role in the import options.</source>
        <translation>Nichts zeigt, welche Einträge geschlossen sind. Falls %1 das Datum jeder Behebung enthält, weisen Sie diese Rolle in den Importoptionen zu.</translation>
    </message>
    <message>
        <source>Both “%1” and “%2” hold outcomes of tests. The worst in each row counts.</source>
        <translation>Sowohl „%1“ als auch „%2“ enthalten Testergebnisse. In jeder Zeile zählt das schlechteste.</translation>
    </message>
    <message>
        <source>It holds more than %1 test results, which is the limit.</source>
        <translation>Die Datei enthält mehr als %1 Testergebnisse; das ist die Obergrenze.</translation>
    </message>
    <message>
        <source>“%1” holds no test case.</source>
        <translation>„%1“ enthält keinen Testfall.</translation>
    </message>
    <message>
        <source>Some test results have no timestamp that can be read, so the date of their file was used.</source>
        <translation>Manche Testergebnisse haben keinen lesbaren Zeitstempel, daher wurde das Datum ihrer Datei verwendet.</translation>
    </message>
    <message>
        <source>The test outcome “%1” is not known, so it does not count as a pass.</source>
        <translation>Das Testergebnis „%1“ ist unbekannt und zählt daher nicht als bestanden.</translation>
    </message>
    <message>
        <source>The tests were counted from the progress sheet, and not from the results with it.</source>
        <translation>Die Tests wurden nach der Fortschrittstabelle gezählt, nicht nach den beigefügten Ergebnissen.</translation>
    </message>
    <message>
        <source>It holds test results in the format %1, which Plateau does not read. Have the runner write JUnit XML, TRX, NUnit 3, TestNG or Cucumber JSON.</source>
        <translation>Die Datei enthält Testergebnisse im Format %1, das Plateau nicht liest. Lassen Sie das Testwerkzeug JUnit XML, TRX, NUnit 3, TestNG oder Cucumber JSON schreiben.</translation>
    </message>
    <message>
        <source>Azure DevOps does not tell whether the state “%1” is open or closed, so it was judged by its name.</source>
        <translation>Azure DevOps sagt nicht, ob der Zustand „%1“ offen oder geschlossen ist; er wurde daher nach seinem Namen beurteilt.</translation>
    </message>
    <message>
        <source>GitLab does not tell Plateau which issues have the status “Won&apos;t do”. They count as closed bugs, unless a label rejects them.</source>
        <translation>GitLab teilt Plateau nicht mit, welche Tickets den Status „Won&apos;t do“ haben. Sie zählen als geschlossene Fehler, sofern kein Label sie ablehnt.</translation>
    </message>
    <message>
        <source>The tracker would ignore “%1” in the query, and give every issue. It knows names such as %2.</source>
        <translation>Der Tracker würde „%1“ in der Abfrage übergehen und alle Tickets liefern. Er kennt Namen wie %2.</translation>
    </message>
    <message>
        <source>Redmine gives numbers for “%1”. If they stand for words, only an administrator&apos;s key can read those.</source>
        <translation>Redmine liefert für „%1“ Zahlen. Falls sie für Wörter stehen, kann nur der Schlüssel eines Administrators diese lesen.</translation>
    </message>
    <message>
        <source>There is no forecast of the open bugs, so as many are taken to stay open as are open today.</source>
        <translation>Für die offenen Bugs gibt es keine Prognose, daher wird angenommen, dass so viele offen bleiben wie heute.</translation>
    </message>
    <message>
        <source>Targets count only the faults that are not yet found. To limit the open bugs, set a criterion.</source>
        <translation>Ziele zählen nur die noch nicht gefundenen Fehler. Um die offenen Bugs zu begrenzen, legen Sie ein Kriterium fest.</translation>
    </message>
    <message>
        <source>The recommended date goes by costs and targets alone. Your criteria may hold only later.</source>
        <translation>Der empfohlene Termin richtet sich nur nach Kosten und Zielen. Ihre Kriterien sind vielleicht erst später erfüllt.</translation>
    </message>
    <message>
        <source>The recommended date lies beyond the forecast of the open bugs, whose number is taken to stay as it is from there on.</source>
        <translation>Der empfohlene Termin liegt jenseits der Prognose der offenen Bugs, deren Zahl von dort an als gleichbleibend gilt.</translation>
    </message>
    <message>
        <source>New bugs follow the test plan. The rate and the reliability take testing to go on as before.</source>
        <translation>Neue Bugs folgen dem Testplan. Rate und Zuverlässigkeit setzen voraus, dass der Test wie bisher weitergeht.</translation>
    </message>
    <message>
        <source>The forecast has no total, so only the faults that show in the next two years are counted.</source>
        <translation>Die Prognose hat keine Gesamtzahl, daher zählen nur die Fehler, die sich in den nächsten zwei Jahren zeigen.</translation>
    </message>
    <message>
        <source>The forecast has no total, so only the faults that show until time %1 are counted.</source>
        <translation>Die Prognose hat keine Gesamtzahl, daher zählen nur die Fehler, die sich bis zum Zeitpunkt %1 zeigen.</translation>
    </message>
    <message>
        <source>Without a total no time is called the cheapest. Give a lifetime to plan by cost.</source>
        <translation>Ohne Gesamtzahl gilt kein Zeitpunkt als der günstigste. Geben Sie eine Lebensdauer an, um nach Kosten zu planen.</translation>
    </message>
    <message>
        <source>Failures are not clearly slowing, so these figures rest on how other histories went on, and not on a trend in these data.</source>
        <translation>Die Ausfälle lassen nicht klar nach, daher beruhen diese Zahlen darauf, wie andere Verläufe weitergingen, und nicht auf einem Trend in diesen Daten.</translation>
    </message>
    <message>
        <source>Failures are not clearly slowing, so these figures rest on the model&apos;s shape and not on the data.</source>
        <translation>Die Ausfälle lassen nicht klar nach, daher beruhen diese Zahlen auf der Form des Modells und nicht auf den Daten.</translation>
    </message>
    <message>
        <source>Does “%1” count as “%2”?</source>
        <translation>Zählt „%1“ als „%2“?</translation>
    </message>
    <message>
        <source>Count It as “%1”</source>
        <translation>Als „%1“ zählen</translation>
    </message>
    <message>
        <source>Do Not Count It</source>
        <translation>Nicht zählen</translation>
    </message>
</context>
<context>
    <name>ToolForm</name>
    <message>
        <source>What the tool does</source>
        <translation>Was das Werkzeug leistet</translation>
    </message>
    <message>
        <source>Extra faults found</source>
        <translation>Zusätzlich gefunden</translation>
    </message>
    <message>
        <source>The faults that the tool finds on top of those that testing would find anyway.</source>
        <translation>Die Fehler, die das Werkzeug zusätzlich zu denen des Tests findet.</translation>
    </message>
    <message>
        <source>Starts later</source>
        <translation>Beginnt später</translation>
    </message>
    <message>
        <source>Until the tool starts, it finds nothing and costs nothing.</source>
        <translation>Davor gibt es weder Zugewinn noch Kosten.</translation>
    </message>
    <message>
        <source>What it costs</source>
        <translation>Was es kostet</translation>
    </message>
    <message>
        <source>Once</source>
        <translation>Einmalig</translation>
    </message>
    <message>
        <source>The one-time cost of the tool, such as its licence, set-up and training.</source>
        <translation>Die einmaligen Kosten des Werkzeugs, etwa Lizenz, Einrichtung und Schulung.</translation>
    </message>
    <message>
        <source>Per unit of effort</source>
        <translation>Je Aufwandseinheit</translation>
    </message>
    <message>
        <source>The running cost of the tool. For a model without effort it is per unit of time. Enter 0 if there is none.</source>
        <translation>Bei einem Modell ohne Aufwand je Zeiteinheit. 0 für konstante Kosten.</translation>
    </message>
    <message>
        <source>Effort to the power of</source>
        <translation>Aufwandsexponent</translation>
    </message>
    <message>
        <source>1 for a cost in step with the effort; above 1, it grows ever faster.</source>
        <translation>1 für Kosten im Gleichschritt mit dem Aufwand; über 1 wachsen sie immer schneller.</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>Der Plan</translation>
    </message>
    <message>
        <source>Plan the release with it</source>
        <translation>Freigabe damit planen</translation>
    </message>
    <message>
        <source>Otherwise the tool is only weighed up here.</source>
        <translation>Sonst wird das Werkzeug hier nur abgewogen.</translation>
    </message>
</context>
<context>
    <name>TypesTable</name>
    <message>
        <source>Types of people</source>
        <translation>Personentypen</translation>
    </message>
    <message>
        <source>Add a Type</source>
        <translation>Typ hinzufügen</translation>
    </message>
    <message>
        <source>Remove the Type</source>
        <translation>Typ entfernen</translation>
    </message>
    <message>
        <source>“%1” takes a whole number, or a range such as 1-10; not “%2”.</source>
        <translation>„%1“ erwartet eine ganze Zahl oder einen Bereich wie 1-10; nicht „%2“.</translation>
    </message>
    <message>
        <source>“%1” takes a number; not “%2”.</source>
        <translation>„%1“ erwartet eine Zahl; nicht „%2“.</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
</context>
<context>
    <name>VerdictWording</name>
    <message>
        <source>Go: the chance that %1 is met today is %2.</source>
        <translation>Freigabe: Die Chance, dass %1 heute erreicht ist, beträgt %2.</translation>
    </message>
    <message>
        <source>Go: %1 is met today.</source>
        <translation>Freigabe: Heute ist %1 erreicht.</translation>
    </message>
    <message>
        <source>Wait: the chance that %1 is met today is %2, and you ask for %3.</source>
        <translation>Warten: Die Chance, dass %1 heute erreicht ist, beträgt %2; Sie verlangen %3.</translation>
    </message>
    <message>
        <source>Wait: %1 is not met today.</source>
        <translation>Warten: Heute ist %1 nicht erreicht.</translation>
    </message>
    <message>
        <source>Wait: %1 is met today, but the forecast misses it again before long.</source>
        <translation>Warten: Heute ist %1 erreicht, doch die Prognose verfehlt es bald wieder.</translation>
    </message>
    <message>
        <source>No verdict: no target is set.</source>
        <translation>Kein Urteil: Es ist kein Ziel gesetzt.</translation>
    </message>
    <message>
        <source>No verdict until you set a target of your own.</source>
        <translation>Kein Urteil, solange Sie kein eigenes Ziel setzen.</translation>
    </message>
    <message>
        <source>No verdict: your settings were made while time was counted in another way. Go back to that on the Data page, or set them again.</source>
        <translation>Kein Urteil: Ihre Angaben entstanden, als die Zeit anders gezählt wurde. Stellen Sie das auf der Seite Daten zurück, oder machen Sie sie neu.</translation>
    </message>
    <message>
        <source>No verdict: %1 counts the faults left, and the forecast gives no total.</source>
        <translation>Kein Urteil: Für %1 zählen die Restfehler, und die Prognose liefert keine Gesamtzahl.</translation>
    </message>
    <message>
        <source>No verdict: it takes at least %1 failures.</source>
        <translation>Kein Urteil: Dafür sind mindestens %1 Ausfälle nötig.</translation>
    </message>
    <message>
        <source>No verdict: there is no forecast.</source>
        <translation>Kein Urteil: Es gibt keine Prognose.</translation>
    </message>
    <message>
        <source>the example target of under %1 %2</source>
        <translation>das Beispielziel von unter %1 %2</translation>
    </message>
    <message>
        <source>the target of under %1 %2</source>
        <translation>das Ziel von unter %1 %2</translation>
    </message>
    <message>
        <source>the target (%1)</source>
        <translation>das Ziel (%1)</translation>
    </message>
    <message>
        <source>Failures are slowing</source>
        <translation>Ausfälle werden seltener</translation>
    </message>
    <message>
        <source>Failures come at a steady rate</source>
        <translation>Ausfälle treten gleichbleibend oft auf</translation>
    </message>
    <message>
        <source>Failures are rising</source>
        <translation>Ausfälle werden häufiger</translation>
    </message>
    <message>
        <source>There is too little data to see a trend</source>
        <translation>Für einen Trend gibt es zu wenige Daten</translation>
    </message>
    <message>
        <source>Share found, at least</source>
        <translation>Gefunden, mind.</translation>
    </message>
    <message>
        <source>Faults left, at most</source>
        <translation>Restfehler, max.</translation>
    </message>
    <message>
        <source>MTBF in %2, at least</source>
        <translation>MTBF (%2), mind.</translation>
    </message>
    <message>
        <source>Reliability, at least</source>
        <translation>Zuverlässigkeit, mind.</translation>
    </message>
    <message>
        <source>No verdict: the export may be cut by creation date. Set its end.</source>
        <translation>Kein Urteil: Der Export ist womöglich nach Erstelldatum abgeschnitten. Legen Sie sein Ende fest.</translation>
    </message>
    <message>
        <source>No verdict: %1 is met, but hardly any test has been run lately.</source>
        <translation>Kein Urteil: Zwar ist %1 erreicht, doch zuletzt wurde kaum getestet.</translation>
    </message>
    <message>
        <source>Go: your criteria hold today.</source>
        <translation>Freigabe: Ihre Kriterien sind heute erfüllt.</translation>
    </message>
    <message>
        <source>No verdict: the data cannot answer “%1”. %2</source>
        <translation>Kein Urteil: Die Daten können „%1“ nicht beantworten. %2</translation>
    </message>
    <message>
        <source>“%1” stands at %2</source>
        <translation>„%1“ steht bei %2</translation>
    </message>
    <message>
        <source>Wait: %1.</source>
        <translation>Warten: %1.</translation>
    </message>
    <message>
        <source>New bugs are slowing</source>
        <translation>Neue Bugs werden seltener</translation>
    </message>
    <message>
        <source>New bugs come at a steady rate</source>
        <translation>Neue Bugs kommen gleichbleibend oft</translation>
    </message>
    <message>
        <source>New bugs are rising</source>
        <translation>Neue Bugs werden häufiger</translation>
    </message>
    <message>
        <source>Found %1, at most</source>
        <translation>Funde %1, höchstens</translation>
    </message>
    <message>
        <source>Wait: the rate has lately been %1 %2 and is not falling, so %3 cannot be taken as met.</source>
        <translation>Warten: Die Rate lag zuletzt bei %1 %2 und fällt nicht, daher kann %3 nicht als erreicht gelten.</translation>
    </message>
    <message>
        <source>No verdict until you set criteria, or a target of your own.</source>
        <translation>Kein Urteil, solange Sie keine Kriterien und kein eigenes Ziel setzen.</translation>
    </message>
    <message numerus="yes">
        <source>No verdict until %n question(s) are answered.</source>
        <translation>
            <numerusform>Kein Urteil, bis %n Frage beantwortet ist.</numerusform>
            <numerusform>Kein Urteil, bis %n Fragen beantwortet sind.</numerusform>
        </translation>
    </message>
    <message>
        <source>No verdict: the data are said to end on %1, which has not come yet.</source>
        <translation>Kein Urteil: Die Daten sollen am %1 enden, und dieser Tag steht noch aus.</translation>
    </message>
    <message numerus="yes">
        <source>Go, with %Ln bug(s) waived.</source>
        <translation>
            <numerusform>Freigabe, %Ln Bug ausgenommen.</numerusform>
            <numerusform>Freigabe, %Ln Bugs ausgenommen.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not signed off</source>
        <translation>„%1“ ist nicht abgenommen</translation>
    </message>
    <message>
        <source>Wait: %1, and %2 more criteria fail.</source>
        <translation>Warten: %1, und %2 weitere Kriterien sind nicht erfüllt.</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1M</source>
        <comment>millions</comment>
        <translation>%1 Mio.</translation>
    </message>
    <message>
        <source>%1k</source>
        <comment>thousands</comment>
        <translation>%1 Tsd.</translation>
    </message>
    <message>
        <source>yyyy</source>
        <translation>yyyy</translation>
    </message>
    <message>
        <source>MMM</source>
        <translation>MMM</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>d. MMM</translation>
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
        <translation>unter 1 %</translation>
    </message>
    <message>
        <source>over 99%</source>
        <translation>über 99 %</translation>
    </message>
    <message>
        <source>%1%2</source>
        <comment>a currency sign and an amount</comment>
        <translation>%2 %1</translation>
    </message>
    <message>
        <source>time units</source>
        <translation>Zeiteinheiten</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>Wochen</translation>
    </message>
    <message>
        <source>months</source>
        <translation>Monate</translation>
    </message>
    <message>
        <source>per time unit</source>
        <translation>pro Zeiteinheit</translation>
    </message>
    <message>
        <source>per second</source>
        <translation>pro Sekunde</translation>
    </message>
    <message>
        <source>per minute</source>
        <translation>pro Minute</translation>
    </message>
    <message>
        <source>per hour</source>
        <translation>pro Stunde</translation>
    </message>
    <message>
        <source>per day</source>
        <translation>pro Tag</translation>
    </message>
    <message>
        <source>per week</source>
        <translation>pro Woche</translation>
    </message>
    <message>
        <source>per month</source>
        <translation>pro Monat</translation>
    </message>
    <message>
        <source>time unit</source>
        <translation>Zeiteinheit</translation>
    </message>
    <message>
        <source>second</source>
        <translation>Sekunde</translation>
    </message>
    <message>
        <source>minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>a number and its unit</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>held</source>
        <translation>festgehalten</translation>
    </message>
    <message>
        <source>open</source>
        <translation>offen</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>Only the data from %1 to %2 are fitted; earlier failures count in the totals.</source>
        <translation>Nur die Daten von %1 bis %2 werden angepasst; frühere Ausfälle zählen in den Gesamtzahlen mit.</translation>
    </message>
    <message>
        <source>d MMM yyyy HH:mm:ss</source>
        <translation>dd.MM.yyyy HH:mm:ss</translation>
    </message>
    <message>
        <source>d MMM yyyy HH:mm</source>
        <translation>dd.MM.yyyy HH:mm</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>dd.MM.yyyy</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 = %2: %3</source>
        <translation>%1 = %2: %3</translation>
    </message>
    <message>
        <source>ok</source>
        <translation>ok</translation>
    </message>
    <message>
        <source>simplified</source>
        <translation>vereinfacht</translation>
    </message>
    <message>
        <source>total unknown</source>
        <translation>Gesamtzahl offen</translation>
    </message>
    <message>
        <source>not applicable</source>
        <translation>nicht anwendbar</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>gescheitert</translation>
    </message>
    <message>
        <source>ok, see note</source>
        <translation>ok, mit Hinweis</translation>
    </message>
    <message>
        <source>The search found a proper optimum.</source>
        <translation>Die Suche hat ein echtes Optimum gefunden.</translation>
    </message>
    <message>
        <source>A parameter ran to the edge of its range, so the model has become a simpler one.</source>
        <translation>Ein Parameter lief an den Rand seines Bereichs; das Modell ist daher zu einem einfacheren geworden.</translation>
    </message>
    <message>
        <source>These data do not yet bound the total. The curve is drawn, and the total is withheld.</source>
        <translation>Diese Daten grenzen die Gesamtzahl noch nicht ein. Die Kurve wird gezeichnet, die Gesamtzahl nicht genannt.</translation>
    </message>
    <message>
        <source>The model needs more data, or another kind.</source>
        <translation>Das Modell braucht mehr Daten oder eine andere Art.</translation>
    </message>
    <message>
        <source>No finite fit was found.</source>
        <translation>Es wurde keine endliche Anpassung gefunden.</translation>
    </message>
    <message>
        <source>Maximum likelihood</source>
        <translation>Maximum Likelihood</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Kleinste Quadrate</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Klassisch</translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation>Verteilungen</translation>
    </message>
    <message>
        <source>Flexible</source>
        <translation>Flexibel</translation>
    </message>
    <message>
        <source>Without a total</source>
        <translation>Ohne Gesamtzahl</translation>
    </message>
    <message>
        <source>Between failures</source>
        <translation>Zwischen Ausfällen</translation>
    </message>
    <message>
        <source>Effort and change</source>
        <translation>Aufwand und Wechsel</translation>
    </message>
    <message>
        <source>Activities</source>
        <translation>Aktivitäten</translation>
    </message>
    <message>
        <source>Fixing</source>
        <translation>Beheben</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>Gelernt</translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation>Hybrid</translation>
    </message>
    <message>
        <source>MMMM yyyy</source>
        <translation>MMMM yyyy</translation>
    </message>
    <message>
        <source>Forecasts</source>
        <translation>Prognosen</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>verworfen</translation>
    </message>
    <message>
        <source>barely bounded</source>
        <translation>kaum begrenzt</translation>
    </message>
    <message>
        <source>not tested</source>
        <translation>nicht getestet</translation>
    </message>
</context>
<context>
    <name>plateau::AboutBox</name>
    <message>
        <source>About Plateau</source>
        <translation>Über Plateau</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Lizenz</translation>
    </message>
    <message>
        <source>Plateau %1</source>
        <translation>Plateau %1</translation>
    </message>
    <message>
        <source>A workbench for software reliability. It uses Qt Charts, so it is distributed under the GNU General Public License, version 3, and comes without any warranty.</source>
        <translation>Eine Werkbank für Softwarezuverlässigkeit. Sie verwendet Qt Charts, wird daher unter der GNU General Public License, Version 3, verbreitet und kommt ohne jede Gewährleistung.</translation>
    </message>
    <message>
        <source>The German and Japanese texts are model-translated.</source>
        <translation>Die deutschen und japanischen Texte wurden von einem Sprachmodell übersetzt.</translation>
    </message>
</context>
<context>
    <name>plateau::Analysis</name>
    <message>
        <source>Fitting %1 of %2</source>
        <translation>Anpassung %1 von %2</translation>
    </message>
    <message>
        <source>Intervals and tests %1 of %2</source>
        <translation>Intervalle und Tests %1 von %2</translation>
    </message>
</context>
<context>
    <name>plateau::Assessor</name>
    <message>
        <source>Counting the bugs</source>
        <translation>Bugs werden gezählt</translation>
    </message>
    <message>
        <source>Forecasting the backlog</source>
        <translation>Prognose des Rückstands</translation>
    </message>
</context>
<context>
    <name>plateau::BacklogViews</name>
    <message>
        <source>Views of the backlog</source>
        <translation>Ansichten des Rückstands</translation>
    </message>
    <message>
        <source>Split by</source>
        <translation>Aufteilen nach</translation>
    </message>
    <message>
        <source>Click a bar to list its bugs.</source>
        <translation>Ein Klick auf einen Balken listet seine Bugs auf.</translation>
    </message>
    <message>
        <source>Backlog</source>
        <translation>Rückstand</translation>
    </message>
    <message>
        <source>Ages</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>Track record</source>
        <translation>Rücktest</translation>
    </message>
    <message>
        <source>Drag the vertical line to move the release.</source>
        <translation>Ziehen Sie die senkrechte Linie, um die Freigabe zu verschieben.</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>nach %1</translation>
    </message>
    <message>
        <source>%1 closed</source>
        <translation>%1 geschlossen</translation>
    </message>
    <message>
        <source>%1 open</source>
        <translation>%1 offen</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>Noch keine Ergebnisse</translation>
    </message>
    <message>
        <source>Open bugs</source>
        <translation>Offene Bugs</translation>
    </message>
    <message>
        <source>Closed bugs</source>
        <translation>Geschlossene Bugs</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierend</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>%1 insgesamt</translation>
    </message>
    <message>
        <source>The forecast of new bugs: %1</source>
        <translation>Die Prognose neuer Bugs: %1</translation>
    </message>
    <message>
        <source>All bugs</source>
        <translation>Alle Bugs</translation>
    </message>
    <message>
        <source>Few new bugs are good news only if tests were run. Drop test results here, or a sheet with dates and the tests planned, run and passed.</source>
        <translation>Wenige neue Fehler sind nur dann eine gute Nachricht, wenn getestet wurde. Ziehen Sie Testergebnisse hierher, oder eine Tabelle mit Datum und den geplanten, ausgeführten und bestandenen Tests.</translation>
    </message>
</context>
<context>
    <name>plateau::BacklogWhatIfBar</name>
    <message>
        <source>How fast open bugs are closed, compared with the last year.</source>
        <translation>Wie schnell offene Bugs geschlossen werden, verglichen mit dem letzten Jahr.</translation>
    </message>
    <message>
        <source>Open bugs that are put off to a later release: of those that a criterion counts, the least severe and oldest first.</source>
        <translation>Offene Bugs, die auf ein späteres Release verschoben werden: von denen, die ein Kriterium zählt, zuerst die leichtesten und ältesten.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Speed of fixing</source>
        <translation>Behebungstemp&amp;o</translation>
    </message>
    <message>
        <source>Bugs defe&amp;rred</source>
        <translation>&amp;Zurückgestellt</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>Change the What-If</source>
        <translation>Annahme ändern</translation>
    </message>
</context>
<context>
    <name>plateau::BacktestPage</name>
    <message>
        <source>&amp;More Charts</source>
        <translation>&amp;Mehr Diagramme</translation>
    </message>
    <message>
        <source>The estimated totals, the errors by data and by computing time, and the u-plot.</source>
        <translation>Die geschätzten Gesamtzahlen, die Fehler nach Datenmenge und Rechenzeit und der u-Plot.</translation>
    </message>
    <message>
        <source>&amp;Copy Table</source>
        <translation>Tabelle &amp;kopieren</translation>
    </message>
    <message>
        <source>Replaying the data…</source>
        <translation>Die Daten werden nachgespielt…</translation>
    </message>
    <message>
        <source>The charts show the best %1, or the rows that you select.</source>
        <translation>Die Diagramme zeigen die besten %1 oder die Zeilen, die Sie auswählen.</translation>
    </message>
    <message>
        <source>No series</source>
        <translation>Keine Reihe</translation>
    </message>
    <message>
        <source>The backtest was cancelled, so some results are missing.</source>
        <translation>Der Rücktest wurde abgebrochen; einige Ergebnisse fehlen daher.</translation>
    </message>
    <message>
        <source>Run the Rest</source>
        <translation>Rest ausführen</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>Rücktest</translation>
    </message>
</context>
<context>
    <name>plateau::BacktestTable</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Backtest scores</source>
        <translation>Ergebnisse des Rücktests</translation>
    </message>
</context>
<context>
    <name>plateau::BlockingView</name>
    <message>
        <source>Bugs that block</source>
        <translation>Blockierende Bugs</translation>
    </message>
    <message>
        <source>A waived bug counts for no criterion of this release.</source>
        <translation>Ein ausgenommener Bug zählt für kein Kriterium dieses Release.</translation>
    </message>
    <message>
        <source>Shows the chances without this bug. It does not change the verdict.</source>
        <translation>Zeigt die Chancen ohne diesen Bug. Das Urteil ändert sich nicht.</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more. The workbook has them all.</source>
        <translation>
            <numerusform>Und %Ln weiterer. Die Arbeitsmappe enthält alle.</numerusform>
            <numerusform>Und %Ln weitere. Die Arbeitsmappe enthält alle.</numerusform>
        </translation>
    </message>
    <message>
        <source>No bug blocks the release.</source>
        <translation>Kein Bug blockiert das Release.</translation>
    </message>
    <message>
        <source>&amp;Withdraw Waiver</source>
        <translation>Ausnahme &amp;zurücknehmen</translation>
    </message>
    <message>
        <source>&amp;Waive…</source>
        <translation>A&amp;usnehmen…</translation>
    </message>
    <message>
        <source>Do Not Defer</source>
        <translation>Nicht zurückstellen</translation>
    </message>
    <message>
        <source>What If Deferred</source>
        <translation>Probeweise zurückstellen</translation>
    </message>
    <message>
        <source>Change the What-If</source>
        <translation>Annahme ändern</translation>
    </message>
</context>
<context>
    <name>plateau::BugListDialog</name>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Resolved</source>
        <translation>Gelöst</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>still open</source>
        <translation>noch offen</translation>
    </message>
    <message>
        <source>date unknown</source>
        <translation>Datum unbekannt</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s)</source>
        <translation>
            <numerusform>%Ln Bug</numerusform>
            <numerusform>%Ln Bugs</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Copy All</source>
        <translation>Alle &amp;kopieren</translation>
    </message>
</context>
<context>
    <name>plateau::ChangesDialog</name>
    <message>
        <source>A level line means that the date holds. If it rises as fast as the dashed line, the date slips as fast as time passes.</source>
        <translation>Eine waagerechte Linie heißt, dass der Termin hält. Steigt sie wie die gestrichelte, rutscht er so schnell, wie die Zeit vergeht.</translation>
    </message>
    <message>
        <source>Refreshes</source>
        <translation>Aktualisierungen</translation>
    </message>
</context>
<context>
    <name>plateau::ChangesLine</name>
    <message>
        <source>Week by week…</source>
        <translation>Woche für Woche…</translation>
    </message>
</context>
<context>
    <name>plateau::ChartGrid</name>
    <message>
        <source>No curve</source>
        <translation>Keine Kurve</translation>
    </message>
</context>
<context>
    <name>plateau::ChartLegend</name>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
</context>
<context>
    <name>plateau::ChartView</name>
    <message>
        <source>Zoom &amp;In	Ctrl+Wheel</source>
        <translation>Ver&amp;größern	Strg+Rad</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Reset Zoom	0</source>
        <translation>Zoom &amp;zurücksetzen	0</translation>
    </message>
    <message>
        <source>&amp;Copy Picture</source>
        <translation>&amp;Bild kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;Values</source>
        <translation>&amp;Werte kopieren</translation>
    </message>
    <message>
        <source>&amp;Save as PNG, SVG or CSV…</source>
        <translation>Als PNG, SVG oder CSV &amp;speichern…</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>Bei %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Zeichnung</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>Diagramm speichern</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Code drop: phase %1 begins. Drag it to move it.</source>
        <translation>Codelieferung: Phase %1 beginnt. Zum Verschieben ziehen.</translation>
    </message>
    <message>
        <source>Logarithmic &amp;Horizontal Axis</source>
        <translation>Logarithmische &amp;waagerechte Achse</translation>
    </message>
    <message>
        <source>Logarithmic V&amp;ertical Axis</source>
        <translation>Logarithmische s&amp;enkrechte Achse</translation>
    </message>
</context>
<context>
    <name>plateau::ComparisonModel</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>fitting…</source>
        <translation>läuft…</translation>
    </message>
    <message>
        <source>not fitted</source>
        <translation>nicht angepasst</translation>
    </message>
    <message>
        <source>testing…</source>
        <translation>wird getestet…</translation>
    </message>
</context>
<context>
    <name>plateau::ComparisonView</name>
    <message>
        <source>Scenarios</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>To compare, duplicate this scenario from the Scenario menu, and change the copy.</source>
        <translation>Zum Vergleichen duplizieren Sie dieses Szenario im Menü „Szenario“ und ändern die Kopie.</translation>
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
        <translation>Nicht angemeldet.</translation>
    </message>
    <message>
        <source>The token is accepted.</source>
        <translation>Das Token wird angenommen.</translation>
    </message>
    <message>
        <source>Signed in as %1.</source>
        <translation>Angemeldet als %1.</translation>
    </message>
    <message>
        <source>Connect to a Tracker</source>
        <translation>Mit einem Tracker verbinden</translation>
    </message>
    <message>
        <source>Refresh “%1” from it, with its criteria and &amp;filters</source>
        <translation>„%1“ daraus aktualisieren, mit seinen Kriterien und &amp;Filtern</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>&amp;Testen</translation>
    </message>
    <message>
        <source>Co&amp;nnect</source>
        <translation>&amp;Verbinden</translation>
    </message>
    <message numerus="yes">
        <source>The tracker shows %Ln record(s).</source>
        <translation>
            <numerusform>Der Tracker zeigt %Ln Eintrag.</numerusform>
            <numerusform>Der Tracker zeigt %Ln Einträge.</numerusform>
        </translation>
    </message>
    <message>
        <source>The issues can be read.</source>
        <translation>Die Tickets können gelesen werden.</translation>
    </message>
</context>
<context>
    <name>plateau::ConnectForm</name>
    <message>
        <source>&amp;Keep the token in the system&apos;s keychain</source>
        <translation>Token im &amp;Schlüsselbund des Systems aufbewahren</translation>
    </message>
    <message>
        <source>Allow plain &amp;http, which others on the network can read</source>
        <translation>Unverschlüsseltes &amp;http erlauben, das andere im Netz mitlesen können</translation>
    </message>
    <message>
        <source>Paste your project&apos;s address from the browser</source>
        <translation>Adresse Ihres Projekts aus dem Browser einfügen</translation>
    </message>
    <message>
        <source>Leave empty for the stored one, or for a public project</source>
        <translation>Leer für das gespeicherte oder für ein öffentliches Projekt</translation>
    </message>
    <message>
        <source>Only if your company signs its own certificates</source>
        <translation>Nur wenn Ihre Firma eigene Zertifikate ausstellt</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>T&amp;racker</source>
        <translation>T&amp;racker</translation>
    </message>
    <message>
        <source>&amp;E-mail</source>
        <translation>&amp;E-Mail</translation>
    </message>
    <message>
        <source>T&amp;oken</source>
        <translation>T&amp;oken</translation>
    </message>
    <message>
        <source>&amp;Query</source>
        <translation>A&amp;bfrage</translation>
    </message>
    <message>
        <source>CA f&amp;ile</source>
        <translation>&amp;CA-Datei</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Choose a CA File</source>
        <translation>CA-Datei wählen</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt *.cer *.der);;All files (*)</source>
        <translation>Zertifikate (*.pem *.crt *.cer *.der);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>%1, by the address</source>
        <translation>%1, laut Adresse</translation>
    </message>
    <message>
        <source>By the address</source>
        <translation>Laut Adresse</translation>
    </message>
    <message>
        <source>Plateau reads Jira, GitHub, GitLab, Azure DevOps, Redmine and Bugzilla. It changes nothing there, and sends the token nowhere else.</source>
        <translation>Plateau liest Jira, GitHub, GitLab, Azure DevOps, Redmine und Bugzilla. Es ändert dort nichts und schickt das Token nirgendwo sonst hin.</translation>
    </message>
    <message>
        <source>Optional, such as %1</source>
        <translation>Optional, etwa %1</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>For Jira Cloud; or your user name, if an older Jira takes only a password</source>
        <translation>Für Jira Cloud; oder Ihr Benutzername, wenn ein älteres Jira nur ein Passwort annimmt</translation>
    </message>
</context>
<context>
    <name>plateau::CovariatePicker</name>
    <message>
        <source>Subsets of activities, best first</source>
        <translation>Auswahlen von Aktivitäten, die beste zuerst</translation>
    </message>
    <message>
        <source>&amp;Activities to use</source>
        <translation>&amp;Verwendete Aktivitäten</translation>
    </message>
    <message>
        <source>The subset that scores best</source>
        <translation>Die beste Auswahl</translation>
    </message>
</context>
<context>
    <name>plateau::CriteriaPanel</name>
    <message>
        <source>Release criteria</source>
        <translation>Freigabekriterien</translation>
    </message>
    <message>
        <source>&amp;Use These</source>
        <translation>Über&amp;nehmen</translation>
    </message>
    <message>
        <source>Use the Example Criteria</source>
        <translation>Beispielkriterien übernehmen</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Double-click a criterion to change it.</source>
        <translation>Ein Doppelklick ändert ein Kriterium.</translation>
    </message>
    <message>
        <source>Click a count to list its bugs.</source>
        <translation>Ein Klick auf eine Anzahl listet ihre Bugs auf.</translation>
    </message>
    <message>
        <source>These are examples, and give no verdict. Use them as they are, or change one.</source>
        <translation>Das sind Beispiele; sie ergeben kein Urteil. Übernehmen Sie sie, oder ändern Sie eines.</translation>
    </message>
    <message>
        <source>Change a Criterion</source>
        <translation>Kriterium ändern</translation>
    </message>
    <message>
        <source>Add a Criterion</source>
        <translation>Kriterium hinzufügen</translation>
    </message>
    <message>
        <source>Remove a Criterion</source>
        <translation>Kriterium entfernen</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>The day by which the bugs that are open today are as likely as not to be down to the limit.</source>
        <translation>Der Tag, bis zu dem die heute offenen Bugs mit einer Chance von 50 % auf die Grenze gesunken sind.</translation>
    </message>
    <message>
        <source>The day by which it is as likely as not to have held, with the bugs that are still to come.</source>
        <translation>Der Tag, bis zu dem es mit einer Chance von 50 % erfüllt war, die noch kommenden Bugs eingerechnet.</translation>
    </message>
    <message>
        <source>The chance that it has held on some day by the release date.</source>
        <translation>Die Chance, dass es an einem Tag bis zum Freigabetermin erfüllt war.</translation>
    </message>
    <message>
        <source>Some criteria were changed for this release alone.</source>
        <translation>Einige Kriterien wurden nur für dieses Release geändert.</translation>
    </message>
    <message>
        <source>Sign Off</source>
        <translation>Abnehmen</translation>
    </message>
    <message>
        <source>Take Back a Sign-Off</source>
        <translation>Abnahme zurücknehmen</translation>
    </message>
    <message>
        <source>Use the Product&apos;s Criteria</source>
        <translation>Kriterien des Produkts verwenden</translation>
    </message>
    <message>
        <source>Copy the Criteria to “%1”</source>
        <translation>Kriterien nach „%1“ kopieren</translation>
    </message>
</context>
<context>
    <name>plateau::CriterionDialog</name>
    <message>
        <source>Release Criterion</source>
        <translation>Freigabekriterium</translation>
    </message>
    <message>
        <source>At &amp;most</source>
        <translation>&amp;Höchstens</translation>
    </message>
    <message>
        <source>At &amp;least</source>
        <translation>&amp;Mindestens</translation>
    </message>
    <message>
        <source>In the last &amp;days</source>
        <translation>In den letzten &amp;Tagen</translation>
    </message>
    <message>
        <source>Only by &amp;field</source>
        <translation>Nur nach &amp;Feld</translation>
    </message>
    <message>
        <source>With one &amp;of</source>
        <translation>Mit einem &amp;von</translation>
    </message>
    <message>
        <source>It holds today, at %1.</source>
        <translation>Es ist heute erfüllt, mit %1.</translation>
    </message>
    <message>
        <source>It does not hold today, at %1.</source>
        <translation>Es ist heute nicht erfüllt, mit %1.</translation>
    </message>
    <message>
        <source>Also count bugs from &amp;earlier releases</source>
        <translation>Auch Bugs aus &amp;früheren Releases zählen</translation>
    </message>
    <message>
        <source>For this &amp;release alone</source>
        <translation>Nur für dieses &amp;Release</translation>
    </message>
    <message>
        <source>Such as: Security review</source>
        <translation>Etwa: Sicherheitsprüfung</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Art</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>Tick values in as many fields as you like. With none ticked, all bugs count.</source>
        <translation>Haken Sie Werte in beliebig vielen Feldern an. Ohne Haken zählen alle Bugs.</translation>
    </message>
    <message>
        <source>Tick it in the list of criteria once it is signed. Each release needs its own signature.</source>
        <translation>Haken Sie es in der Liste der Kriterien ab, sobald es abgenommen ist. Jedes Release braucht seine eigene Abnahme.</translation>
    </message>
</context>
<context>
    <name>plateau::DataPage</name>
    <message>
        <source>Saved with the project, and printed in the report.</source>
        <translation>Wird mit dem Projekt gespeichert und im Bericht gedruckt.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>The table cannot be analysed yet</source>
        <translation>Die Tabelle ergibt noch keine Reihe</translation>
    </message>
    <message>
        <source>Row %1, “%2”: %3</source>
        <translation>Zeile %1, „%2“: %3</translation>
    </message>
    <message numerus="yes">
        <source>%n more cell(s) are marked.</source>
        <translation>
            <numerusform>%n weitere Zelle ist markiert.</numerusform>
            <numerusform>%n weitere Zellen sind markiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Go to the Cell</source>
        <translation>Zur Zelle</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Meanings</source>
        <translation>Bedeutungen</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehlermeldungen</translation>
    </message>
</context>
<context>
    <name>plateau::DatasetColumnMenu</name>
    <message>
        <source>Col&amp;umns</source>
        <translation>S&amp;palten</translation>
    </message>
    <message>
        <source>Add &amp;Effort</source>
        <translation>&amp;Aufwand hinzufügen</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>Add &amp;Fixes</source>
        <translation>&amp;Behebungen hinzufügen</translation>
    </message>
    <message>
        <source>Fixed</source>
        <comment>a column of fixed faults</comment>
        <translation>Behoben</translation>
    </message>
    <message>
        <source>Add &amp;Tests Planned, Run and Passed</source>
        <translation>Geplante, ausgeführte und bestandene &amp;Tests hinzufügen</translation>
    </message>
    <message>
        <source>Add an &amp;Activity</source>
        <translation>A&amp;ktivität hinzufügen</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Aktivität</translation>
    </message>
    <message>
        <source>&amp;Rename This Column…</source>
        <translation>Diese Spalte &amp;umbenennen…</translation>
    </message>
    <message>
        <source>Re&amp;move This Column</source>
        <translation>Diese Spalte &amp;entfernen</translation>
    </message>
    <message>
        <source>Tests planned</source>
        <translation>Geplante Tests</translation>
    </message>
    <message>
        <source>Tests run</source>
        <translation>Ausgeführte Tests</translation>
    </message>
    <message>
        <source>Tests passed</source>
        <translation>Bestandene Tests</translation>
    </message>
    <message numerus="yes">
        <source>Add %n Column(s)</source>
        <translation>
            <numerusform>%n Spalte hinzufügen</numerusform>
            <numerusform>%n Spalten hinzufügen</numerusform>
        </translation>
    </message>
    <message>
        <source>Rename Column</source>
        <translation>Spalte umbenennen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The column was not renamed: it needs a name.</source>
        <translation>Die Spalte wurde nicht umbenannt: Sie braucht einen Namen.</translation>
    </message>
    <message>
        <source>The column was not renamed: another is called “%1”.</source>
        <translation>Die Spalte wurde nicht umbenannt: Eine andere heißt „%1“.</translation>
    </message>
    <message>
        <source>The column was not renamed: columns of tests are known by words such as “planned”, “run” and “passed”, and “%1” would change which is which.</source>
        <translation>Die Spalte wurde nicht umbenannt: Testspalten werden an Wörtern wie „geplant“, „ausgeführt“ und „bestanden“ erkannt, und „%1“ würde ihre Zuordnung ändern.</translation>
    </message>
    <message>
        <source>Remove Column “%1”</source>
        <translation>Spalte „%1“ entfernen</translation>
    </message>
</context>
<context>
    <name>plateau::DatasetEditor</name>
    <message>
        <source>Failure table</source>
        <translation>Ausfalltabelle</translation>
    </message>
    <message>
        <source>&amp;Add Row</source>
        <translation>Zeile an&amp;hängen</translation>
    </message>
    <message>
        <source>&amp;Insert Row</source>
        <translation>Zeile &amp;einfügen</translation>
    </message>
    <message>
        <source>De&amp;lete Rows</source>
        <translation>Zeilen &amp;löschen</translation>
    </message>
    <message>
        <source>Leave &amp;Out or Restore</source>
        <translation>&amp;Auslassen oder wiederherstellen</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Keep the selected records without counting them, or count them again</source>
        <translation>Die gewählten Einträge behalten, ohne sie zu zählen, oder sie wieder zählen</translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard holds no text.</source>
        <translation>Nichts wurde eingefügt: Die Zwischenablage enthält keinen Text.</translation>
    </message>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>Nichts wurde eingefügt. %1</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Ein&amp;fügen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Fill Cells</source>
        <translation>Zellen füllen</translation>
    </message>
    <message>
        <source>Cut Cells</source>
        <translation>Zellen ausschneiden</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>Zellen leeren</translation>
    </message>
</context>
<context>
    <name>plateau::DatasetList</name>
    <message>
        <source>Data sets</source>
        <translation>Datensätze</translation>
    </message>
</context>
<context>
    <name>plateau::DatasetSearchBox</name>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Search the records</source>
        <translation>Einträge durchsuchen</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
</context>
<context>
    <name>plateau::DatasetTableModel</name>
    <message>
        <source>Edit “%1” in Row %2</source>
        <translation>„%1“ in Zeile %2 bearbeiten</translation>
    </message>
    <message>
        <source>Insert Row %1</source>
        <translation>Zeile %1 einfügen</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n Row(s)</source>
        <translation>
            <numerusform>%n Zeile löschen</numerusform>
            <numerusform>%n Zeilen löschen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Leave Out %n Record(s)</source>
        <translation>
            <numerusform>%n Eintrag auslassen</numerusform>
            <numerusform>%n Einträge auslassen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Restore %n Record(s)</source>
        <translation>
            <numerusform>%n Eintrag wiederherstellen</numerusform>
            <numerusform>%n Einträge wiederherstellen</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was pasted: “%1” is worked out from the other columns.</source>
        <translation>Nichts wurde eingefügt: „%1“ wird aus den anderen Spalten berechnet.</translation>
    </message>
    <message numerus="yes">
        <source>Paste %n Row(s)</source>
        <translation>
            <numerusform>%n Zeile einfügen</numerusform>
            <numerusform>%n Zeilen einfügen</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard holds %1 columns, and from here the table has %2. Add columns first, or copy the cells with their headers to open them as a table of their own.</source>
        <translation>Nichts wurde eingefügt: Die Zwischenablage enthält %1 Spalten, und die Tabelle hat ab hier %2. Fügen Sie erst Spalten hinzu, oder kopieren Sie die Zellen samt Überschriften, um sie als eigene Tabelle zu öffnen.</translation>
    </message>
    <message>
        <source>Nothing was pasted: “%1” would be lost in row %2, because “%3” is worked out from the other columns. Copy fewer columns, or add a column first.</source>
        <translation>Nichts wurde eingefügt: „%1“ ginge in Zeile %2 verloren, weil „%3“ aus den anderen Spalten berechnet wird. Kopieren Sie weniger Spalten, oder fügen Sie erst eine Spalte hinzu.</translation>
    </message>
</context>
<context>
    <name>plateau::DateField</name>
    <message>
        <source>d MMM yyyy HH:mm:ss</source>
        <translation>dd.MM.yyyy HH:mm:ss</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>dd.MM.yyyy</translation>
    </message>
    <message>
        <source>Pick from a calendar (Alt+Down)</source>
        <translation>Aus dem Kalender wählen (Alt+Runter)</translation>
    </message>
    <message>
        <source>The date cannot be before %1.</source>
        <translation>Das Datum darf nicht vor dem %1 liegen.</translation>
    </message>
    <message>
        <source>“%1” is not a date. Type one like %2.</source>
        <translation>„%1“ ist kein Datum. Geben Sie eines wie %2 ein.</translation>
    </message>
</context>
<context>
    <name>plateau::DemonstrationPage</name>
    <message>
        <source>Does a frozen build meet its objective?</source>
        <translation>Hält ein eingefrorener Stand seinen Zielwert ein?</translation>
    </message>
    <message>
        <source>The first line that the failures cross decides.</source>
        <translation>Die erste Linie, die die Ausfälle überschreiten, entscheidet.</translation>
    </message>
    <message>
        <source>Drag the vertical line to move the start.</source>
        <translation>Ziehen Sie die senkrechte Linie, um den Beginn zu verschieben.</translation>
    </message>
    <message>
        <source>Move the Start</source>
        <translation>Beginn verschieben</translation>
    </message>
    <message>
        <source>Tick the objective, and type in your own, to get a decision. The chart shows an example.</source>
        <translation>Haken Sie den Zielwert an und geben Sie Ihren eigenen ein, um eine Entscheidung zu erhalten. Das Diagramm zeigt ein Beispiel.</translation>
    </message>
    <message>
        <source>Enter the time tested without a failure, or the failures on the Data page.</source>
        <translation>Geben Sie die Testdauer ohne Ausfall ein, oder die Ausfälle auf der Seite „Daten“.</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>Nachweis</translation>
    </message>
</context>
<context>
    <name>plateau::DependenceView</name>
    <message>
        <source>A long bar means that the date depends on that cost, so it is worth getting right.</source>
        <translation>Ein langer Balken heißt, dass der Termin an diesem Kostensatz hängt; es lohnt sich also, ihn genau zu kennen.</translation>
    </message>
</context>
<context>
    <name>plateau::Downloader</name>
    <message>
        <source>The tracker failed: trying again in %1 s</source>
        <translation>Fehler beim Tracker: neuer Versuch in %1 s</translation>
    </message>
    <message>
        <source>Rate limit: waiting %1 min</source>
        <translation>Anfragelimit: noch %1 min Wartezeit</translation>
    </message>
    <message>
        <source>Rate limit: waiting %1 s</source>
        <translation>Anfragelimit: noch %1 s Wartezeit</translation>
    </message>
    <message>
        <source>Asking the tracker</source>
        <translation>Anfrage beim Tracker</translation>
    </message>
    <message>
        <source>Downloading: %1 of %2 records</source>
        <translation>Lädt: %1 von %2 Einträgen</translation>
    </message>
    <message>
        <source>Downloading: %1 records</source>
        <translation>Lädt: %1 Einträge</translation>
    </message>
</context>
<context>
    <name>plateau::DrawnReleaseDialog</name>
    <message>
        <source>&amp;Last day</source>
        <translation>&amp;Letzter Tag</translation>
    </message>
    <message>
        <source>New Release</source>
        <translation>Neues Release</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>The bugs created between these days count as the release&apos;s.</source>
        <translation>Die zwischen diesen Tagen angelegten Bugs zählen zum Release.</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;First day</source>
        <translation>&amp;Erster Tag</translation>
    </message>
    <message>
        <source>Give it a name.</source>
        <translation>Geben Sie ihm einen Namen.</translation>
    </message>
    <message>
        <source>Another release has this name.</source>
        <translation>Ein anderes Release hat diesen Namen.</translation>
    </message>
    <message>
        <source>Another release begins on this day.</source>
        <translation>Ein anderes Release beginnt an diesem Tag.</translation>
    </message>
    <message>
        <source>The last day lies before the first.</source>
        <translation>Der letzte Tag liegt vor dem ersten.</translation>
    </message>
</context>
<context>
    <name>plateau::EarlierButton</name>
    <message>
        <source>Let the recommended forecast go by finished data sets, such as the test of the last release</source>
        <translation>Die empfohlene Prognose an abgeschlossenen Datensätzen ausrichten, etwa am Test des letzten Release</translation>
    </message>
    <message>
        <source>Earlier Data</source>
        <translation>Frühere Daten</translation>
    </message>
</context>
<context>
    <name>plateau::EffortView</name>
    <message>
        <source>Activities</source>
        <translation>Aktivitäten</translation>
    </message>
    <message>
        <source>Change the Budget</source>
        <translation>Budget ändern</translation>
    </message>
    <message>
        <source>Plan by This Effort</source>
        <translation>Mit diesem Aufwand planen</translation>
    </message>
    <message>
        <source>There is no effort to split. %1</source>
        <translation>Es gibt keinen Aufwand aufzuteilen. %1</translation>
    </message>
    <message>
        <source>Plan the Release by This Split (%1)</source>
        <translation>Freigabe mit dieser Aufteilung planen (%1)</translation>
    </message>
    <message>
        <source>“%1” takes a number of at least 0; not “%2”.</source>
        <translation>„%1“ erwartet eine Zahl ab 0; nicht „%2“.</translation>
    </message>
    <message>
        <source>Change an Activity</source>
        <translation>Aktivität ändern</translation>
    </message>
    <message>
        <source>B&amp;udget for each period</source>
        <translation>Bud&amp;get je Periode</translation>
    </message>
</context>
<context>
    <name>plateau::ErrorList</name>
    <message>
        <source>The different errors of the log</source>
        <translation>Die verschiedenen Fehlermeldungen des Protokolls</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>First seen</source>
        <translation>Zuerst gesehen</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>Zuletzt gesehen</translation>
    </message>
    <message>
        <source>Messages that differ only in their numbers are one error. Untick one to leave it out.</source>
        <translation>Meldungen, die sich nur in ihren Zahlen unterscheiden, sind ein Fehler. Entfernen Sie den Haken, um einen auszulassen.</translation>
    </message>
    <message>
        <source>Error (the commonest %L1 of %L2)</source>
        <translation>Fehlermeldung (die häufigsten %L1 von %L2)</translation>
    </message>
    <message>
        <source>Change What Is Left Out</source>
        <translation>Ändern, was ausgelassen wird</translation>
    </message>
</context>
<context>
    <name>plateau::ExampleNote</name>
    <message>
        <source>Parts of the example</source>
        <translation>Teile des Beispiels</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>plateau::FailingTestsView</name>
    <message>
        <source>Failing tests</source>
        <translation>Fehlschlagende Tests</translation>
    </message>
    <message>
        <source>Failing tests: the first %L1 of %L2</source>
        <translation>Fehlschlagende Tests: die ersten %L1 von %L2</translation>
    </message>
    <message>
        <source>Failing tests: %L1</source>
        <translation>Fehlschlagende Tests: %L1</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Last run</source>
        <translation>Letzter Lauf</translation>
    </message>
    <message>
        <source>%1 (the suite itself failed)</source>
        <translation>%1 (die Suite selbst schlug fehl)</translation>
    </message>
    <message>
        <source>%1 (its outcome is not known)</source>
        <translation>%1 (Ergebnis unbekannt)</translation>
    </message>
</context>
<context>
    <name>plateau::FieldForm</name>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
</context>
<context>
    <name>plateau::FileFlows</name>
    <message>
        <source>Open Separately</source>
        <translation>Getrennt öffnen</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Open “%1” by itself first, and then drop the other files on it.</source>
        <translation>Öffnen Sie zuerst „%1“ allein und ziehen Sie dann die anderen Dateien darauf.</translation>
    </message>
    <message>
        <source>Refresh from a Newer Export</source>
        <translation>Aus einem neueren Export aktualisieren</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Plateau project</source>
        <translation>Plateau-Projekt</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>Save this work as a project first?</source>
        <translation>Diese Arbeit zuerst als Projekt speichern?</translation>
    </message>
    <message>
        <source>Plateau stopped before your work of %1 was saved. Restore it?</source>
        <translation>Plateau wurde beendet, bevor Ihre Arbeit vom %1 gespeichert war. Wiederherstellen?</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Ask &amp;Later</source>
        <translation>&amp;Später fragen</translation>
    </message>
    <message>
        <source>%1 series</source>
        <translation>%1 Reihe</translation>
    </message>
    <message>
        <source>Export Series</source>
        <translation>Reihe exportieren</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>Import Options…</source>
        <translation>Importoptionen…</translation>
    </message>
    <message>
        <source>Projects and failure data (%1);;All files (*)</source>
        <translation>Projekte und Ausfalldaten (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Fewer Data</source>
        <translation>Weniger Daten</translation>
    </message>
    <message>
        <source>&amp;Refresh Anyway</source>
        <translation>&amp;Trotzdem aktualisieren</translation>
    </message>
    <message>
        <source>&amp;Keep What I Have</source>
        <translation>Bisheriges &amp;behalten</translation>
    </message>
    <message>
        <source>The File Has Changed</source>
        <translation>Die Datei wurde geändert</translation>
    </message>
    <message>
        <source>“%1” has changed since you opened or saved it, perhaps in another window or by a command.

Save your work under another name, or replace the file. If you replace it, the other version is kept as “%1.bak”.</source>
        <translation>„%1“ wurde geändert, seit Sie die Datei geöffnet oder gespeichert haben, vielleicht in einem anderen Fenster oder durch einen Befehl.

Speichern Sie Ihre Arbeit unter einem anderen Namen, oder ersetzen Sie die Datei. Beim Ersetzen bleibt die andere Fassung als „%1.bak“ erhalten.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ersetzen</translation>
    </message>
</context>
<context>
    <name>plateau::FilterForm</name>
    <message>
        <source>Values to keep</source>
        <translation>Zu behaltende Werte</translation>
    </message>
    <message>
        <source>Tick the values to keep. With none ticked, all are kept.</source>
        <translation>Haken Sie die Werte an, die bleiben sollen. Ohne Haken bleiben alle.</translation>
    </message>
    <message>
        <source>Clear All</source>
        <translation>Alle leeren</translation>
    </message>
    <message>
        <source>Keep o&amp;nly</source>
        <translation>&amp;Nur behalten</translation>
    </message>
    <message>
        <source>Clear the Filters</source>
        <translation>Filter leeren</translation>
    </message>
    <message>
        <source>Pull requests</source>
        <translation>Pull Requests</translation>
    </message>
    <message>
        <source>Not marked as defects</source>
        <translation>Nicht als Fehler markiert</translation>
    </message>
    <message>
        <source>Enhancements</source>
        <translation>Erweiterungen</translation>
    </message>
    <message>
        <source>Duplicate or rejected</source>
        <translation>Doppelt oder abgelehnt</translation>
    </message>
    <message>
        <source>Below the error level</source>
        <translation>Unter der Fehlerstufe</translation>
    </message>
    <message>
        <source>Repeats of a message</source>
        <translation>Wiederholte Meldungen</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Change What Is Left Out</source>
        <translation>Ändern, was ausgelassen wird</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(leer)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Filter by %1</source>
        <translation>Nach %1 filtern</translation>
    </message>
</context>
<context>
    <name>plateau::Forecaster</name>
    <message>
        <source>Forecasting</source>
        <translation>Prognose läuft</translation>
    </message>
    <message>
        <source>Backtest %1 of %2</source>
        <translation>Rücktest %1 von %2</translation>
    </message>
</context>
<context>
    <name>plateau::GroupsTable</name>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>The forecast for %1, with its 90% range. The forecast for a small group leans on that of all bugs.</source>
        <translation>Die Prognose für den %1 mit ihrem 90-%-Bereich. Kleine Gruppen stützen sich auf das Ganze.</translation>
    </message>
    <message>
        <source>A bug with several values counts under each.</source>
        <translation>Ein Bug mit mehreren Werten zählt bei jedem.</translation>
    </message>
    <message>
        <source>The trend of new bugs.</source>
        <translation>Der Trend der neuen Bugs.</translation>
    </message>
    <message>
        <source>Open bugs (%1: %2)</source>
        <translation>Offene Bugs (%1: %2)</translation>
    </message>
    <message>
        <source>Bugs found (%1: %2)</source>
        <translation>Gefundene Bugs (%1: %2)</translation>
    </message>
</context>
<context>
    <name>plateau::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>In der Datei</translation>
    </message>
    <message>
        <source>As it is read</source>
        <translation>Wie sie gelesen wird</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
</context>
<context>
    <name>plateau::LimitField</name>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Take it from the data again</source>
        <translation>Wieder aus den Daten übernehmen</translation>
    </message>
</context>
<context>
    <name>plateau::MainWindow</name>
    <message>
        <source>&amp;Export PDF…</source>
        <translation>PDF e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export Series as &amp;CSV…</source>
        <translation>Reihe als &amp;CSV exportieren…</translation>
    </message>
    <message>
        <source>Import O&amp;ptions…</source>
        <translation>Import&amp;optionen…</translation>
    </message>
    <message>
        <source>DATA SETS</source>
        <translation>DATENSÄTZE</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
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
        <translation>Neue Tabelle</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New Project</source>
        <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>Projekt &amp;speichern</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Projekt speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Ein&amp;fügen</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>Da&amp;ten</translation>
    </message>
    <message>
        <source>&amp;New Table</source>
        <translation>&amp;Neue Tabelle</translation>
    </message>
    <message>
        <source>Failures per &amp;Period</source>
        <translation>Ausfälle je &amp;Periode</translation>
    </message>
    <message>
        <source>Failure &amp;Times</source>
        <translation>Ausfall&amp;zeiten</translation>
    </message>
    <message>
        <source>Re&amp;fresh from a Newer Export…</source>
        <translation>Aus neuerem Export a&amp;ktualisieren…</translation>
    </message>
    <message>
        <source>&amp;Rename Data Set</source>
        <translation>Datensatz &amp;umbenennen</translation>
    </message>
    <message>
        <source>&amp;Close Data Set</source>
        <translation>Datensatz &amp;schließen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Darstellung</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>The language changes when Plateau next starts.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Plateau.</translation>
    </message>
    <message>
        <source>Restart Now</source>
        <translation>Jetzt neu starten</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossar</translation>
    </message>
    <message>
        <source>&amp;About Plateau</source>
        <translation>Über &amp;Plateau</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Über &amp;Qt</translation>
    </message>
    <message>
        <source>Re&amp;fresh from the Tracker</source>
        <translation>Aus dem Tracker a&amp;ktualisieren</translation>
    </message>
    <message>
        <source>Connect to a &amp;Tracker…</source>
        <translation>Mit einem &amp;Tracker verbinden…</translation>
    </message>
    <message>
        <source>Refresh from a Newer &amp;Export…</source>
        <translation>Aus neuerem E&amp;xport aktualisieren…</translation>
    </message>
    <message>
        <source>Code Drop&amp;s…</source>
        <translation>&amp;Phasen…</translation>
    </message>
    <message>
        <source>&amp;Full Report…</source>
        <translation>&amp;Voller Bericht…</translation>
    </message>
    <message>
        <source>All Products…</source>
        <translation>Alle Produkte…</translation>
    </message>
    <message>
        <source>M&amp;eeting PDF…</source>
        <translation>&amp;Kurzbericht…</translation>
    </message>
    <message>
        <source>Choose the sections, see the pages, and print them or export a PDF, a web page or a workbook.</source>
        <translation>Wählen Sie die Abschnitte, sehen Sie die Seiten an, und drucken Sie sie oder exportieren Sie ein PDF, eine Webseite oder eine Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Open a Paper&apos;s E&amp;xample</source>
        <translation>Beispiel aus der &amp;Literatur öffnen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Failures by &amp;Date</source>
        <translation>Ausfälle nach &amp;Datum</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
</context>
<context>
    <name>plateau::ManualDialog</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>C&amp;ontents</source>
        <translation>&amp;Inhalt</translation>
    </message>
</context>
<context>
    <name>plateau::MeaningsForm</name>
    <message>
        <source>It Means</source>
        <translation>Bedeutet</translation>
    </message>
    <message>
        <source>Meanings</source>
        <translation>Bedeutungen</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>More Severe</source>
        <translation>Schwerer</translation>
    </message>
    <message>
        <source>Less Severe</source>
        <translation>Leichter</translation>
    </message>
    <message>
        <source>closed if it has a resolved date</source>
        <translation>geschlossen, wenn es ein Lösungsdatum gibt</translation>
    </message>
    <message>
        <source>a bug if a label says so</source>
        <translation>ein Bug, wenn ein Label es sagt</translation>
    </message>
    <message>
        <source>severity %1 of %2</source>
        <translation>Schweregrad %1 von %2</translation>
    </message>
    <message>
        <source>not ranked</source>
        <translation>ohne Rang</translation>
    </message>
    <message>
        <source>Change a Meaning</source>
        <translation>Bedeutung ändern</translation>
    </message>
    <message>
        <source>Take Back My Answer</source>
        <translation>Meine Antwort zurücknehmen</translation>
    </message>
    <message>
        <source>Take Back an Answer</source>
        <translation>Antwort zurücknehmen</translation>
    </message>
    <message>
        <source>Order the Severities</source>
        <translation>Schweregrade ordnen</translation>
    </message>
</context>
<context>
    <name>plateau::ModelCaption</name>
    <message>
        <source>Fitting…</source>
        <translation>Läuft…</translation>
    </message>
    <message>
        <source>Not fitted</source>
        <translation>Nicht angepasst</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>%1 übrig</translation>
    </message>
    <message>
        <source>of %1 in all</source>
        <translation>von %1 insgesamt</translation>
    </message>
    <message>
        <source>No total</source>
        <translation>Gesamt offen</translation>
    </message>
    <message>
        <source>No fit</source>
        <translation>Keine Kurve</translation>
    </message>
    <message>
        <source>range %1</source>
        <translation>Bereich %1</translation>
    </message>
    <message>
        <source>These data do not yet bound it.</source>
        <translation>Diese Daten grenzen sie noch nicht ein.</translation>
    </message>
    <message>
        <source>m(0) = %1</source>
        <translation>m(0) = %1</translation>
    </message>
    <message>
        <source>Barely bounded</source>
        <translation>Kaum begrenzt</translation>
    </message>
    <message>
        <source>in all %1 times those seen</source>
        <translation>insgesamt das %1-Fache der beobachteten</translation>
    </message>
    <message>
        <source>widened %1</source>
        <translation>erweitert %1</translation>
    </message>
    <message>
        <source>not tested</source>
        <translation>nicht getestet</translation>
    </message>
</context>
<context>
    <name>plateau::ModelFinder</name>
    <message>
        <source>Finding models that fit</source>
        <translation>Passende Modelle werden gesucht</translation>
    </message>
    <message>
        <source>Find Models That Fit</source>
        <translation>Passende Modelle finden</translation>
    </message>
</context>
<context>
    <name>plateau::ModelPicker</name>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter the models</source>
        <translation>Modelle filtern</translation>
    </message>
    <message>
        <source>MODELS</source>
        <translation>MODELLE</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Tick a model to fit it. Select one to read what it assumes.</source>
        <translation>Haken Sie ein Modell an, um es anzupassen. Wählen Sie eines, um seine Annahmen zu lesen.</translation>
    </message>
    <message>
        <source>Ticked in this family</source>
        <translation>In dieser Familie angehakt</translation>
    </message>
    <message>
        <source>Find Models That Fit</source>
        <translation>Passende Modelle finden</translation>
    </message>
    <message>
        <source>Tries every model that has a test of fit, and ticks the best that pass it.</source>
        <translation>Probiert jedes Modell mit Anpassungstest aus und hakt die besten an, die ihn bestehen.</translation>
    </message>
    <message>
        <source>Tick %1</source>
        <translation>%1 anhaken</translation>
    </message>
    <message>
        <source>Untick %1</source>
        <translation>%1 abwählen</translation>
    </message>
</context>
<context>
    <name>plateau::ModelSheet</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>The shade shows where m(t) goes as this parameter alone moves across its interval.</source>
        <translation>Die Schattierung zeigt, wohin m(t) geht, wenn allein dieser Parameter sein Intervall durchläuft.</translation>
    </message>
    <message>
        <source>Failures m(t); drag the change</source>
        <translation>Ausfälle m(t); Wechsel ziehbar</translation>
    </message>
    <message>
        <source>This model is not ticked.</source>
        <translation>Dieses Modell ist nicht angehakt.</translation>
    </message>
    <message>
        <source>Fit It</source>
        <translation>Anpassen</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>Tick %1</source>
        <translation>%1 anhaken</translation>
    </message>
</context>
<context>
    <name>plateau::ModelsPage</name>
    <message>
        <source>&amp;Side by side</source>
        <translation>&amp;Nebeneinander</translation>
    </message>
    <message>
        <source>&amp;Overlay</source>
        <translation>Überla&amp;gert</translation>
    </message>
    <message>
        <source>O&amp;ne model</source>
        <translation>Ein Mode&amp;ll</translation>
    </message>
    <message>
        <source>Maximum likelihood weighs each failure once, and is the usual choice. Least squares follows the running total, as many papers do.</source>
        <translation>Maximum Likelihood gewichtet jeden Ausfall einmal und ist die übliche Wahl. Kleinste Quadrate folgen der laufenden Summe, wie viele Veröffentlichungen.</translation>
    </message>
    <message>
        <source>F&amp;it by</source>
        <translation>&amp;Verfahren</translation>
    </message>
    <message>
        <source>&amp;Charts</source>
        <translation>D&amp;iagramme</translation>
    </message>
    <message>
        <source>Tick a model on the left to see its charts.</source>
        <translation>Haken Sie links ein Modell an, um seine Diagramme zu sehen.</translation>
    </message>
    <message>
        <source>The models are fitted as soon as the table is valid.</source>
        <translation>Die Modelle werden angepasst, sobald die Tabelle gültig ist.</translation>
    </message>
    <message>
        <source>Fitting was cancelled, so some results are missing.</source>
        <translation>Die Anpassung wurde abgebrochen; einige Ergebnisse fehlen daher.</translation>
    </message>
    <message>
        <source>Fit the Rest</source>
        <translation>Rest anpassen</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Code drops…</source>
        <translation>Phasen…</translation>
    </message>
    <message>
        <source>Mark where new code came in, or have that found.</source>
        <translation>Markieren, wo neuer Code hinzukam, oder es finden lassen.</translation>
    </message>
    <message>
        <source>Logarithmic Time Axes</source>
        <translation>Logarithmische Zeitachsen</translation>
    </message>
    <message>
        <source>Logarithmic Vertical Axes</source>
        <translation>Logarithmische senkrechte Achsen</translation>
    </message>
    <message>
        <source>Find Models That Fit</source>
        <translation>Passende Modelle finden</translation>
    </message>
</context>
<context>
    <name>plateau::Notice</name>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message>
        <source>Open It</source>
        <translation>Öffnen</translation>
    </message>
</context>
<context>
    <name>plateau::NumberField</name>
    <message>
        <source>%1</source>
        <comment>after a number of failures: per week</comment>
        <translation>%1</translation>
    </message>
</context>
<context>
    <name>plateau::Opener</name>
    <message>
        <source>Pasted table</source>
        <translation>Eingefügte Tabelle</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>“%1” was not opened. %2</source>
        <translation>„%1“ wurde nicht geöffnet. %2</translation>
    </message>
    <message>
        <source>“%1” was refreshed from “%2”.</source>
        <translation>„%1“ wurde aus „%2“ aktualisiert.</translation>
    </message>
    <message>
        <source>Refresh from %1</source>
        <translation>Aus %1 aktualisieren</translation>
    </message>
</context>
<context>
    <name>plateau::OverviewPage</name>
    <message>
        <source>The failure intensity that is low enough to release.</source>
        <translation>Die Ausfallintensität, die für eine Freigabe niedrig genug ist.</translation>
    </message>
    <message>
        <source>&amp;Target: under</source>
        <translation>&amp;Ziel: unter</translation>
    </message>
    <message>
        <source>Forecast &amp;by</source>
        <translation>&amp;Prognose mit</translation>
    </message>
    <message>
        <source>Drag the vertical line to move the release.</source>
        <translation>Ziehen Sie die senkrechte Linie, um die Freigabe zu verschieben.</translation>
    </message>
    <message>
        <source>The forecast was cancelled.</source>
        <translation>Die Prognose wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>This model gives no forecast. %1</source>
        <translation>Dieses Modell liefert keine Prognose. %1</translation>
    </message>
    <message>
        <source>Use It</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Make this your own target</source>
        <translation>Dieses Ziel als eigenes übernehmen</translation>
    </message>
    <message>
        <source>Example &amp;target: under</source>
        <translation>Beispiel&amp;ziel: unter</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
</context>
<context>
    <name>plateau::PagePreview</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>plateau::ParameterForm</name>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>%1% interval</source>
        <translation>%1-%-Intervall</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Fest</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Type a value that you know, to hold the parameter at it</source>
        <translation>Tippen Sie einen bekannten Wert ein, um den Parameter dort festzuhalten</translation>
    </message>
    <message>
        <source>Hold %1</source>
        <translation>%1 festhalten</translation>
    </message>
    <message>
        <source>%1 cannot be held at “%2”.</source>
        <translation>%1 kann nicht bei „%2“ festgehalten werden.</translation>
    </message>
    <message>
        <source>Widened</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
</context>
<context>
    <name>plateau::PhaseEditor</name>
    <message>
        <source>Mark a Code Drop</source>
        <translation>Codelieferung markieren</translation>
    </message>
    <message>
        <source>Move a Code Drop</source>
        <translation>Codelieferung verschieben</translation>
    </message>
    <message>
        <source>Remove a Code Drop</source>
        <translation>Codelieferung entfernen</translation>
    </message>
    <message>
        <source>Remove All Code Drops</source>
        <translation>Alle Codelieferungen entfernen</translation>
    </message>
    <message>
        <source>No code drop stands out: one curve describes these data as well as several do.</source>
        <translation>Keine Codelieferung fällt auf: Eine Kurve beschreibt diese Daten so gut wie mehrere.</translation>
    </message>
    <message>
        <source>Find the Code Drops</source>
        <translation>Codelieferungen finden</translation>
    </message>
    <message numerus="yes">
        <source>Marked %n code drop(s), where a fresh wave of failures begins.</source>
        <translation>
            <numerusform>%n Codelieferung markiert, bei der eine neue Welle von Ausfällen beginnt.</numerusform>
            <numerusform>%n Codelieferungen markiert, bei denen eine neue Welle von Ausfällen beginnt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove &amp;This Code Drop</source>
        <translation>Diese Codelieferung &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Mark a Code Drop Here</source>
        <translation>Hier eine Codelieferung &amp;markieren</translation>
    </message>
    <message>
        <source>&amp;Find the Code Drops</source>
        <translation>Codelieferungen &amp;finden</translation>
    </message>
    <message>
        <source>Code &amp;Drops…</source>
        <translation>&amp;Codelieferungen…</translation>
    </message>
</context>
<context>
    <name>plateau::PhasesDialog</name>
    <message>
        <source>Code Drops</source>
        <translation>Codelieferungen</translation>
    </message>
    <message>
        <source>New code after</source>
        <translation>Neuer Code nach</translation>
    </message>
    <message>
        <source>Code drops and milestones show on every chart over time, where you can also drag them. The model “Phases” starts a fresh curve at each.</source>
        <translation>Codelieferungen und Meilensteine erscheinen in jedem Zeitdiagramm, wo Sie sie auch ziehen können. Das Modell „Phasen“ beginnt bei jeder eine neue Kurve.</translation>
    </message>
    <message>
        <source>A code drop must lie after the start of the data.</source>
        <translation>Eine Codelieferung muss nach dem Beginn der Daten liegen.</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Move Here</source>
        <translation>Hierher &amp;verschieben</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Remove A&amp;ll</source>
        <translation>A&amp;lle entfernen</translation>
    </message>
    <message>
        <source>&amp;Find Them</source>
        <translation>&amp;Finden</translation>
    </message>
    <message>
        <source>Phase %1: after %2</source>
        <translation>Phase %1: nach %2</translation>
    </message>
</context>
<context>
    <name>plateau::Planner</name>
    <message>
        <source>Planning</source>
        <translation>Planung läuft</translation>
    </message>
    <message>
        <source>Forecasting the backlog</source>
        <translation>Prognose des Rückstands</translation>
    </message>
</context>
<context>
    <name>plateau::ProductsDialog</name>
    <message>
        <source>All products</source>
        <translation>Alle Produkte</translation>
    </message>
    <message>
        <source>Judging each product…</source>
        <translation>Jedes Produkt wird beurteilt…</translation>
    </message>
    <message>
        <source>All Products</source>
        <translation>Alle Produkte</translation>
    </message>
    <message>
        <source>Ready to go: %1 of %2</source>
        <translation>Bereit zur Freigabe: %1 von %2</translation>
    </message>
</context>
<context>
    <name>plateau::Project</name>
    <message>
        <source>Open %1</source>
        <translation>%1 öffnen</translation>
    </message>
    <message>
        <source>Close %1</source>
        <translation>%1 schließen</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 umbenennen</translation>
    </message>
    <message>
        <source>Change the Data to Fit</source>
        <translation>Anzupassende Daten ändern</translation>
    </message>
    <message>
        <source>Hold %1 of %2</source>
        <translation>%1 von %2 festhalten</translation>
    </message>
    <message>
        <source>Free %1 of %2</source>
        <translation>%1 von %2 freigeben</translation>
    </message>
    <message>
        <source>Choose the Activities</source>
        <translation>Aktivitäten wählen</translation>
    </message>
    <message>
        <source>Base case</source>
        <translation>Basisfall</translation>
    </message>
    <message>
        <source>Move the Release</source>
        <translation>Freigabe verschieben</translation>
    </message>
    <message>
        <source>Change the Mission</source>
        <translation>Einsatz ändern</translation>
    </message>
    <message>
        <source>Change the Notes</source>
        <translation>Notizen ändern</translation>
    </message>
    <message>
        <source>Change the Title</source>
        <translation>Titel ändern</translation>
    </message>
    <message>
        <source>Change the Model</source>
        <translation>Modell ändern</translation>
    </message>
    <message>
        <source>Set the Target</source>
        <translation>Ziel setzen</translation>
    </message>
    <message>
        <source>Delete Scenario</source>
        <translation>Szenario löschen</translation>
    </message>
    <message>
        <source>Show Another Scenario</source>
        <translation>Anderes Szenario zeigen</translation>
    </message>
    <message>
        <source>Show All Releases</source>
        <translation>Alle Releases zeigen</translation>
    </message>
    <message>
        <source>Show Release %1</source>
        <translation>Release %1 zeigen</translation>
    </message>
    <message>
        <source>Choose Earlier Data</source>
        <translation>Frühere Daten wählen</translation>
    </message>
    <message>
        <source>Copy the Criteria</source>
        <translation>Kriterien kopieren</translation>
    </message>
    <message>
        <source>Answer a Question</source>
        <translation>Frage beantworten</translation>
    </message>
    <message>
        <source>Waive %1</source>
        <translation>%1 ausnehmen</translation>
    </message>
    <message>
        <source>Withdraw the Waiver of %1</source>
        <translation>Ausnahme für %1 zurücknehmen</translation>
    </message>
</context>
<context>
    <name>plateau::ProjectStore</name>
    <message>
        <source>Saving %1</source>
        <translation>%1 wird gespeichert</translation>
    </message>
    <message>
        <source>The project was not saved. %1</source>
        <translation>Das Projekt wurde nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
    <message>
        <source>“%1” was not opened. %2</source>
        <translation>„%1“ wurde nicht geöffnet. %2</translation>
    </message>
</context>
<context>
    <name>plateau::QuestionBar</name>
    <message>
        <source>reliability at least</source>
        <translation>Zuverlässigkeit mindestens</translation>
    </message>
    <message>
        <source>intensity at most</source>
        <translation>Intensität höchstens</translation>
    </message>
    <message>
        <source>MTBF at least</source>
        <translation>MTBF mindestens</translation>
    </message>
    <message>
        <source>faults left at most</source>
        <translation>Restfehler höchstens</translation>
    </message>
    <message>
        <source>Target value</source>
        <translation>Zielwert</translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation>Vorausschau</translation>
    </message>
    <message>
        <source>More failures</source>
        <translation>Weitere Ausfälle</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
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
        <translation>Zeilen der Datei</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>No role</source>
        <translation>Keine Rolle</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Gap or length</source>
        <translation>Abstand oder Länge</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Period start</source>
        <translation>Periodenbeginn</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Ausfälle</translation>
    </message>
    <message>
        <source>Running total</source>
        <translation>Laufende Summe</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>Effort so far</source>
        <translation>Aufwand bisher</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Behoben</translation>
    </message>
    <message>
        <source>Fixed so far</source>
        <translation>Behoben bisher</translation>
    </message>
    <message>
        <source>Date fixed</source>
        <translation>Behoben am</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Labels</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Schweregrad</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Protokollstufe</translation>
    </message>
    <message>
        <source>Title or message</source>
        <translation>Titel oder Meldung</translation>
    </message>
    <message>
        <source>Pull request</source>
        <translation>Pull Request</translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>Rolle der Spalte %1</translation>
    </message>
    <message>
        <source>%1 (found)</source>
        <translation>%1 (erkannt)</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Status category</source>
        <translation>Statuskategorie</translation>
    </message>
    <message>
        <source>Found in version</source>
        <translation>Gefunden in Version</translation>
    </message>
    <message>
        <source>Fix version</source>
        <translation>Lösungsversion</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>Assignee</source>
        <translation>Zuständige Person</translation>
    </message>
</context>
<context>
    <name>plateau::ReadinessOverview</name>
    <message>
        <source>The day for which chances are given. You can also drag the line in a chart.</source>
        <translation>Der Tag, für den die Chancen gelten. Sie können auch die Linie in einem Diagramm ziehen.</translation>
    </message>
    <message>
        <source>The chance that you need in order to commit to a date.</source>
        <translation>Die Chance, die Sie brauchen, um einen Termin zuzusagen.</translation>
    </message>
    <message>
        <source>Change the Confidence</source>
        <translation>Sicherheit ändern</translation>
    </message>
    <message>
        <source>Re&amp;lease on</source>
        <translation>F&amp;reigabe am</translation>
    </message>
    <message>
        <source>&amp;Confidence</source>
        <translation>&amp;Sicherheit</translation>
    </message>
    <message>
        <source>Forecast &amp;by</source>
        <translation>&amp;Prognose mit</translation>
    </message>
    <message>
        <source>Forecasting…</source>
        <translation>Prognose läuft…</translation>
    </message>
    <message>
        <source>The forecast was cancelled.</source>
        <translation>Die Prognose wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>This model gives no forecast. %1</source>
        <translation>Dieses Modell liefert keine Prognose. %1</translation>
    </message>
</context>
<context>
    <name>plateau::ReadingLine</name>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Refresh (F5)</source>
        <translation>Aktualisieren (F5)</translation>
    </message>
</context>
<context>
    <name>plateau::Recovery</name>
    <message>
        <source>Unsaved work would not survive a crash. %1</source>
        <translation>Ungespeicherte Arbeit würde einen Absturz nicht überstehen. %1</translation>
    </message>
</context>
<context>
    <name>plateau::ReleaseAgeDialog</name>
    <message>
        <source>Releases by Age</source>
        <translation>Releases nach Alter</translation>
    </message>
    <message>
        <source>Releases</source>
        <translation>Releases</translation>
    </message>
    <message>
        <source>A release&apos;s age counts from when the first twentieth of its bugs were in.</source>
        <translation>Das Alter eines Release zählt ab dem Tag, an dem das erste Zwanzigstel seiner Bugs vorlag.</translation>
    </message>
</context>
<context>
    <name>plateau::ReleaseList</name>
    <message>
        <source>Releases</source>
        <translation>Releases</translation>
    </message>
    <message>
        <source>RELEASES</source>
        <translation>RELEASES</translation>
    </message>
    <message>
        <source>Compare by Age…</source>
        <translation>Nach Alter vergleichen…</translation>
    </message>
    <message>
        <source>New Release…</source>
        <translation>Neues Release…</translation>
    </message>
    <message>
        <source>Remove Release</source>
        <translation>Release entfernen</translation>
    </message>
    <message>
        <source>This export names no versions. Draw a release as a range of dates.</source>
        <translation>Dieser Export nennt keine Versionen. Legen Sie ein Release als Zeitraum fest.</translation>
    </message>
    <message>
        <source>Bugs</source>
        <translation>Bugs</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>not yet closed</comment>
        <translation>Offen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Add a Release</source>
        <translation>Release hinzufügen</translation>
    </message>
</context>
<context>
    <name>plateau::ReleasePage</name>
    <message>
        <source>Reco&amp;mmended</source>
        <translation>E&amp;mpfohlen</translation>
    </message>
    <message>
        <source>Scenario on show</source>
        <translation>Gezeigtes Szenario</translation>
    </message>
    <message>
        <source>&amp;Scenario</source>
        <translation>&amp;Szenario</translation>
    </message>
    <message>
        <source>Forecast &amp;by</source>
        <translation>&amp;Prognose mit</translation>
    </message>
    <message>
        <source>When to release</source>
        <translation>Wann freigeben?</translation>
    </message>
    <message>
        <source>How sure is that?</source>
        <translation>Wie sicher ist das?</translation>
    </message>
    <message>
        <source>A new tool</source>
        <translation>Ein neues Werkzeug</translation>
    </message>
    <message>
        <source>Split the effort</source>
        <translation>Aufwand aufteilen</translation>
    </message>
    <message>
        <source>Compare scenarios</source>
        <translation>Szenarien vergleichen</translation>
    </message>
    <message>
        <source>Move the line to the recommended release</source>
        <translation>Die Linie auf die empfohlene Freigabe setzen</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Open a Scenario</source>
        <translation>Szenario öffnen</translation>
    </message>
    <message>
        <source>&amp;Open a File…</source>
        <translation>Datei ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Save as a File…</source>
        <translation>Als Datei &amp;speichern…</translation>
    </message>
    <message>
        <source>Rename Scenario</source>
        <translation>Szenario umbenennen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Duplicate Scenario</source>
        <translation>Szenario duplizieren</translation>
    </message>
    <message>
        <source>Give a Lifetime</source>
        <translation>Lebensdauer angeben</translation>
    </message>
    <message>
        <source>Planning was cancelled.</source>
        <translation>Die Planung wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Until when do failures in the field matter?</source>
        <translation>Bis wann spielen Ausfälle im Feld eine Rolle?</translation>
    </message>
    <message>
        <source>Until %1</source>
        <translation>Bis %1</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Take the Scenario&apos;s Answers</source>
        <translation>Antworten des Szenarios übernehmen</translation>
    </message>
    <message>
        <source>Take the Scenario&apos;s Waivers</source>
        <translation>Ausnahmen des Szenarios übernehmen</translation>
    </message>
</context>
<context>
    <name>plateau::ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>US Letter</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>&amp;Author</source>
        <translation>&amp;Autor</translation>
    </message>
    <message>
        <source>&amp;Logo</source>
        <translation>&amp;Logo</translation>
    </message>
    <message>
        <source>Pape&amp;r</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>&amp;Notizen</translation>
    </message>
    <message>
        <source>After the first page</source>
        <translation>Nach der ersten Seite</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>&amp;Export PDF…</source>
        <translation>PDF e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export &amp;Workbook…</source>
        <translation>Arbeits&amp;mappe exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;HTML…</source>
        <translation>&amp;HTML exportieren…</translation>
    </message>
    <message>
        <source>Only the two pages for the &amp;meeting</source>
        <translation>Nur die zwei Seiten für die &amp;Besprechung</translation>
    </message>
</context>
<context>
    <name>plateau::ReportExport</name>
    <message>
        <source>Working out the report</source>
        <translation>Bericht wird berechnet</translation>
    </message>
    <message>
        <source>Drawing the report</source>
        <translation>Bericht wird gezeichnet</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>Bericht wird geschrieben</translation>
    </message>
    <message>
        <source>Printing the report</source>
        <translation>Bericht wird gedruckt</translation>
    </message>
    <message>
        <source>The printer did not take the report.</source>
        <translation>Der Drucker hat den Bericht nicht angenommen.</translation>
    </message>
</context>
<context>
    <name>plateau::ReportFlows</name>
    <message>
        <source>Export PDF</source>
        <translation>PDF exportieren</translation>
    </message>
    <message>
        <source>team</source>
        <translation>Team</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>The project holds nothing to report on.</source>
        <translation>Das Projekt enthält nichts, worüber sich berichten ließe.</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Webseite</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>Arbeitsmappe</translation>
    </message>
    <message>
        <source>Export the Report</source>
        <translation>Bericht exportieren</translation>
    </message>
</context>
<context>
    <name>plateau::ResultsPane</name>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>All measures</source>
        <translation>Alle Maße</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV exportieren…</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>Confidence bounds</source>
        <translation>Konfidenzgrenzen</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>Stellen</translation>
    </message>
    <message>
        <source>The confidence level of every band, bound and interval on this page and in the report&apos;s model sections.</source>
        <translation>Das Konfidenzniveau aller Bänder, Grenzen und Intervalle auf dieser Seite und in den Modellabschnitten des Berichts.</translation>
    </message>
    <message>
        <source>Copy for a &amp;Spreadsheet</source>
        <translation>Für eine &amp;Tabellenkalkulation kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;Markdown</source>
        <translation>Als &amp;Markdown kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;LaTeX</source>
        <translation>Als &amp;LaTeX kopieren</translation>
    </message>
</context>
<context>
    <name>plateau::SettingForm</name>
    <message>
        <source>Low</source>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Rather low</source>
        <translation>Eher niedrig</translation>
    </message>
    <message>
        <source>Rather high</source>
        <translation>Eher hoch</translation>
    </message>
</context>
<context>
    <name>plateau::SettingsForm</name>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>senkrechter Strich</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>point: 1,234.5</source>
        <translation>Punkt: 1,234.5</translation>
    </message>
    <message>
        <source>comma: 1.234,5</source>
        <translation>Komma: 1.234,5</translation>
    </message>
    <message>
        <source>day first: 31/12</source>
        <translation>Tag zuerst: 31/12</translation>
    </message>
    <message>
        <source>month first: 12/31</source>
        <translation>Monat zuerst: 12/31</translation>
    </message>
    <message>
        <source>year first: 26/12/31</source>
        <translation>Jahr zuerst: 26/12/31</translation>
    </message>
    <message>
        <source>S&amp;wap day and month in date cells</source>
        <translation>Tag und Monat in Datumszellen &amp;vertauschen</translation>
    </message>
    <message>
        <source>0 if the table has no header</source>
        <translation>0, falls die Tabelle keine Kopfzeile hat</translation>
    </message>
    <message>
        <source>for a log of its own layout: %1</source>
        <translation>für ein Protokoll eigener Form: %1</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Blatt</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>K&amp;odierung</translation>
    </message>
    <message>
        <source>Se&amp;parator</source>
        <translation>&amp;Trennzeichen</translation>
    </message>
    <message>
        <source>&amp;Header row</source>
        <translation>&amp;Kopfzeile</translation>
    </message>
    <message>
        <source>Decimal &amp;mark</source>
        <translation>De&amp;zimalzeichen</translation>
    </message>
    <message>
        <source>&amp;Date order</source>
        <translation>&amp;Datumsfolge</translation>
    </message>
    <message>
        <source>&amp;Log pattern</source>
        <translation>&amp;Protokollmuster</translation>
    </message>
    <message>
        <source>automatic (%1)</source>
        <translation>automatisch (%1)</translation>
    </message>
    <message>
        <source>Se&amp;ries</source>
        <translation>&amp;Reihe</translation>
    </message>
</context>
<context>
    <name>plateau::ShippingButton</name>
    <message>
        <source>Mark as Not Shipped</source>
        <translation>Nicht ausgeliefert</translation>
    </message>
    <message>
        <source>Mark as Shipped…</source>
        <translation>Ausgeliefert…</translation>
    </message>
    <message>
        <source>Mark as Shipped</source>
        <translation>Als ausgeliefert markieren</translation>
    </message>
    <message>
        <source>&amp;Shipped on</source>
        <translation>&amp;Ausgeliefert am</translation>
    </message>
</context>
<context>
    <name>plateau::StartPage</name>
    <message>
        <source>Choose a File…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>Drop your failure log here</source>
        <translation>Ziehen Sie Ihr Fehlerprotokoll hierher</translation>
    </message>
    <message>
        <source>A tracker export, a spreadsheet, a server log or a table of counts. Pasting works too.</source>
        <translation>Ein Tracker-Export, eine Tabelle, ein Serverprotokoll oder Anzahlen. Einfügen geht auch.</translation>
    </message>
    <message>
        <source>Plan a Team Without Data</source>
        <translation>Ein Team ohne Daten planen</translation>
    </message>
    <message>
        <source>Or try a sample</source>
        <translation>Oder ein Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Letzte Projekte</translation>
    </message>
    <message>
        <source>Connect to a Tracker…</source>
        <translation>Mit einem Tracker verbinden…</translation>
    </message>
    <message>
        <source>Demonstrate an Objective</source>
        <translation>Ein Ziel nachweisen</translation>
    </message>
    <message>
        <source>Type a Table</source>
        <translation>Tabelle eintippen</translation>
    </message>
    <message>
        <source>Or see a paper&apos;s example</source>
        <translation>Oder ein Beispiel aus der Literatur ansehen</translation>
    </message>
    <message>
        <source>See whether to release, which bugs block, and how many faults remain.</source>
        <translation>Sehen Sie, ob Sie freigeben können, welche Bugs blockieren und wie viele Fehler bleiben.</translation>
    </message>
</context>
<context>
    <name>plateau::TaskProgressBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>plateau::TeamComparisonView</name>
    <message>
        <source>A count for each type, with commas between the teams</source>
        <translation>Eine Anzahl je Typ, mit Kommas zwischen den Teams</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>Teams</translation>
    </message>
</context>
<context>
    <name>plateau::TeamPage</name>
    <message>
        <source>&amp;Keep This Plan</source>
        <translation>&amp;Plan übernehmen</translation>
    </message>
    <message>
        <source>Open a Scenario</source>
        <translation>Szenario öffnen</translation>
    </message>
    <message>
        <source>&amp;Open a File…</source>
        <translation>Datei ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Save as a File…</source>
        <translation>Als Datei &amp;speichern…</translation>
    </message>
    <message>
        <source>team</source>
        <translation>Team</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Delete the Team Scenario</source>
        <translation>Teamszenario löschen</translation>
    </message>
    <message>
        <source>&amp;Scenario</source>
        <translation>&amp;Szenario</translation>
    </message>
    <message>
        <source>The stronger the colour, the cheaper. Click a cell, or use the arrow keys, to see that plan.</source>
        <translation>Je kräftiger die Farbe, desto günstiger. Klicken Sie auf eine Zelle oder nutzen Sie die Pfeiltasten, um diesen Plan zu sehen.</translation>
    </message>
    <message>
        <source>Axes of the cost map</source>
        <translation>Achsen der Kostenkarte</translation>
    </message>
    <message>
        <source>Replaces the ranges by this team and this release</source>
        <translation>Ersetzt die Bereiche durch dieses Team und diese Freigabe</translation>
    </message>
    <message>
        <source>Fill the Team from the Data</source>
        <translation>Team aus den Daten füllen</translation>
    </message>
    <message>
        <source>Keep This Plan</source>
        <translation>Plan übernehmen</translation>
    </message>
    <message>
        <source>The simulation was cancelled.</source>
        <translation>Die Simulation wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>Team</translation>
    </message>
    <message>
        <source>In money</source>
        <translation>In Geld</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>Dieser Plan</translation>
    </message>
    <message>
        <source>Compare teams</source>
        <translation>Teams vergleichen</translation>
    </message>
    <message>
        <source>Fill fro&amp;m the Data</source>
        <translation>A&amp;us den Daten füllen</translation>
    </message>
    <message>
        <source>Takes the hidden faults, the open bugs and the release date from the data set again, and scales the rates so that the team in the middle of the ranges works as the forecast expects.</source>
        <translation>Übernimmt die verborgenen Fehler, die offenen Bugs und den Freigabetermin erneut aus dem Datensatz und skaliert die Raten so, dass das Team in der Mitte der Bereiche arbeitet, wie die Prognose es erwartet.</translation>
    </message>
    <message>
        <source>This data set has no team of its own, but the project holds one without a data set.</source>
        <translation>Dieser Datensatz hat kein eigenes Team, aber das Projekt enthält eines ohne Datensatz.</translation>
    </message>
    <message>
        <source>Use It Here</source>
        <translation>Hier verwenden</translation>
    </message>
    <message>
        <source>Use the Project&apos;s Team</source>
        <translation>Team des Projekts verwenden</translation>
    </message>
    <message>
        <source>The forecast does not tell how many faults are hidden, so these figures do not come from the data. Forecast by a model that gives a total, or type in your own estimate.</source>
        <translation>Die Prognose sagt nicht, wie viele Fehler verborgen sind, daher stammen diese Zahlen nicht aus den Daten. Wählen Sie ein Modell mit Gesamtzahl, oder geben Sie Ihre eigene Schätzung ein.</translation>
    </message>
    <message>
        <source>This team is only an example. Type in your own.</source>
        <translation>Dieses Team ist nur ein Beispiel. Geben Sie Ihr eigenes ein.</translation>
    </message>
    <message>
        <source>The work comes from the data, and a team in the middle of the ranges has their pace. The people, wages and costs are still examples: type in your own.</source>
        <translation>Die Arbeit stammt aus den Daten, und ein Team in der Mitte der Bereiche hat deren Tempo. Personen, Löhne und Kosten sind noch Beispiele: Geben Sie Ihre eigenen ein.</translation>
    </message>
    <message>
        <source>The release does not lie ahead, so the team works as far as the Overview forecasts: until %1.</source>
        <translation>Die Freigabe liegt nicht in der Zukunft, daher arbeitet das Team so weit, wie die Prognose der Übersicht reicht: bis %1.</translation>
    </message>
</context>
<context>
    <name>plateau::TeamPlanner</name>
    <message>
        <source>Searching teams</source>
        <translation>Teams werden gesucht</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>Simulation läuft</translation>
    </message>
    <message>
        <source>tester</source>
        <translation>Tester</translation>
    </message>
    <message>
        <source>developer</source>
        <translation>Entwickler</translation>
    </message>
</context>
<context>
    <name>plateau::TimeForm</name>
    <message>
        <source>failures in each period</source>
        <translation>Ausfälle jeder Periode</translation>
    </message>
    <message>
        <source>the running total</source>
        <translation>die laufende Summe</translation>
    </message>
    <message>
        <source>Testing without a failure is evidence too. If it went on after the last failure, enter when it stopped.</source>
        <translation>Auch Testen ohne Ausfall ist ein Beleg. Falls es nach dem letzten Ausfall weiterging, tragen Sie ein, wann es endete.</translation>
    </message>
    <message>
        <source>such as 2026-05-01, 2026-12-24..2026-12-31</source>
        <translation>etwa 2026-05-01, 2026-12-24..2026-12-31</translation>
    </message>
    <message>
        <source>Time is &amp;measured in</source>
        <translation>Zeit&amp;einheit</translation>
    </message>
    <message>
        <source>The &amp;time column holds</source>
        <translation>Zeit&amp;spalte enthält</translation>
    </message>
    <message>
        <source>The failure co&amp;lumn holds</source>
        <translation>Aus&amp;fallspalte enthält</translation>
    </message>
    <message>
        <source>Cloc&amp;k</source>
        <translation>&amp;Uhr</translation>
    </message>
    <message>
        <source>O&amp;bserved from</source>
        <translation>Be&amp;obachtet ab</translation>
    </message>
    <message>
        <source>Observed &amp;until</source>
        <translation>Beobachtet b&amp;is</translation>
    </message>
    <message>
        <source>Working days</source>
        <translation>Arbeitstage</translation>
    </message>
    <message>
        <source>Holida&amp;ys</source>
        <translation>Feierta&amp;ge</translation>
    </message>
    <message>
        <source>Change the Working Days</source>
        <translation>Arbeitstage ändern</translation>
    </message>
    <message>
        <source>Change the Unit</source>
        <translation>Einheit ändern</translation>
    </message>
    <message>
        <source>Change the Time Column</source>
        <translation>Zeitspalte ändern</translation>
    </message>
    <message>
        <source>Change the Failure Column</source>
        <translation>Ausfallspalte ändern</translation>
    </message>
    <message>
        <source>Change the Period</source>
        <translation>Periode ändern</translation>
    </message>
    <message>
        <source>Change the Clock</source>
        <translation>Uhr ändern</translation>
    </message>
    <message>
        <source>Change the Start of Observation</source>
        <translation>Beginn der Beobachtung ändern</translation>
    </message>
    <message>
        <source>Change the End of Observation</source>
        <translation>Ende der Beobachtung ändern</translation>
    </message>
    <message>
        <source>the time of each failure</source>
        <translation>die Zeit jedes Ausfalls</translation>
    </message>
    <message>
        <source>the time between failures</source>
        <translation>die Zeit zwischen Ausfällen</translation>
    </message>
    <message>
        <source>the end of each period</source>
        <translation>das Ende jeder Periode</translation>
    </message>
    <message>
        <source>the start of each period</source>
        <translation>den Beginn jeder Periode</translation>
    </message>
    <message>
        <source>the length of each period</source>
        <translation>die Länge jeder Periode</translation>
    </message>
    <message>
        <source>the calendar</source>
        <translation>der Kalender</translation>
    </message>
    <message>
        <source>the time column</source>
        <translation>die Zeitspalte</translation>
    </message>
    <message>
        <source>effort: %1</source>
        <translation>Aufwand: %1</translation>
    </message>
    <message>
        <source>Change the Holidays</source>
        <translation>Feiertage ändern</translation>
    </message>
    <message>
        <source>&amp;Count</source>
        <translation>&amp;Zählt</translation>
    </message>
    <message>
        <source>Start date</source>
        <translation>Startdatum</translation>
    </message>
    <message>
        <source>Give the table a start date</source>
        <translation>Der Tabelle ein Startdatum geben</translation>
    </message>
    <message>
        <source>The day on which day 1, week 1 or month 1 begins. With a start date, the forecasts are dates.</source>
        <translation>Der Tag, an dem Tag 1, Woche 1 oder Monat 1 beginnt. Mit einem Startdatum nennen die Prognosen Kalendertage.</translation>
    </message>
    <message>
        <source>Change the Start Date</source>
        <translation>Startdatum ändern</translation>
    </message>
</context>
<context>
    <name>plateau::TimingView</name>
    <message>
        <source>Drag the vertical line to move the release.</source>
        <translation>Ziehen Sie die senkrechte Linie, um die Freigabe zu verschieben.</translation>
    </message>
</context>
<context>
    <name>plateau::ToolView</name>
    <message>
        <source>Outcome by gain</source>
        <translation>Ergebnis nach Zugewinn</translation>
    </message>
    <message>
        <source>Use the Measured Gain</source>
        <translation>Gemessenen Zugewinn verwenden</translation>
    </message>
    <message>
        <source>By %1, the change in your data (%2) has found %3 more faults.</source>
        <translation>Nach %1 hat der Wechsel in Ihren Daten (%2) %3 mehr Fehler gefunden.</translation>
    </message>
    <message>
        <source>Use This Gain</source>
        <translation>Zugewinn übernehmen</translation>
    </message>
</context>
<context>
    <name>plateau::TrackerFlows</name>
    <message>
        <source>No token is stored for this address. Enter it to refresh.</source>
        <translation>Für diese Adresse ist kein Token gespeichert. Geben Sie es zum Aktualisieren ein.</translation>
    </message>
    <message>
        <source>No keychain took the token, so Plateau will ask for it at each refresh.</source>
        <translation>Kein Schlüsselbund hat das Token angenommen, daher fragt Plateau bei jeder Aktualisierung danach.</translation>
    </message>
    <message>
        <source>“%1” was not refreshed, and is as it was. %2</source>
        <translation>„%1“ wurde nicht aktualisiert und ist unverändert. %2</translation>
    </message>
    <message>
        <source>Connection…</source>
        <translation>Verbindung…</translation>
    </message>
</context>
<context>
    <name>plateau::WaiverDialog</name>
    <message>
        <source>&amp;Until</source>
        <translation>&amp;Bis</translation>
    </message>
    <message>
        <source>Waive a Bug</source>
        <translation>Bug ausnehmen</translation>
    </message>
    <message>
        <source>A waiver needs a reason. The report prints it.</source>
        <translation>Eine Ausnahme braucht einen Grund. Er steht im Bericht.</translation>
    </message>
    <message>
        <source>The last day of the waiver</source>
        <translation>Der letzte Tag der Ausnahme</translation>
    </message>
    <message>
        <source>Waive</source>
        <translation>Ausnehmen</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>&amp;Grund</translation>
    </message>
    <message>
        <source>&amp;By</source>
        <translation>&amp;Von</translation>
    </message>
</context>
<context>
    <name>plateau::WhatIfBar</name>
    <message>
        <source>When testing stops, counted from its start. You can also drag the line in any chart.</source>
        <translation>Wann der Test endet, gezählt ab seinem Beginn. Sie können die Linie auch in jedem Diagramm ziehen.</translation>
    </message>
    <message>
        <source>Release time</source>
        <translation>Freigabezeit</translation>
    </message>
    <message>
        <source>The stretch of use that should pass without a failure. Reliability is the chance that it does.</source>
        <translation>Die Nutzungsdauer, die ohne Ausfall verlaufen soll. Die Zuverlässigkeit ist die Wahrscheinlichkeit dafür.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Release at the end of the data</source>
        <translation>Am Ende der Daten freigeben</translation>
    </message>
    <message>
        <source>What if we &amp;release on</source>
        <translation>Gedachte &amp;Freigabe am</translation>
    </message>
    <message>
        <source>What if we &amp;release at</source>
        <translation>Gedachte &amp;Freigabe bei</translation>
    </message>
    <message>
        <source>at the end of the data</source>
        <translation>am Ende der Daten</translation>
    </message>
    <message>
        <source>%1 more testing</source>
        <translation>%1 länger testen</translation>
    </message>
    <message>
        <source>%1 less testing</source>
        <translation>%1 kürzer testen</translation>
    </message>
    <message>
        <source>Reliabilit&amp;y over</source>
        <translation>Zuv&amp;erlässigkeit über</translation>
    </message>
</context>
<context>
    <name>plateau::WindowButton</name>
    <message>
        <source>&amp;All Data</source>
        <translation>&amp;Alle Daten</translation>
    </message>
    <message>
        <source>From Where &amp;Growth Begins</source>
        <translation>Ab Beginn des &amp;Wachstums</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>The part of the data that the models are fitted to. Earlier failures still count in the totals.</source>
        <translation>Der Teil der Daten, an den die Modelle angepasst werden. Frühere Ausfälle zählen in den Gesamtzahlen weiter mit.</translation>
    </message>
    <message>
        <source>All data</source>
        <translation>Alle Daten</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>Nach %1</translation>
    </message>
</context>
</TS>
