<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>BacklogSections</name>
    <message numerus="yes">
        <source>%Ln more group(s) are left out.</source>
        <translation>
            <numerusform>%Ln more group is left out.</numerusform>
            <numerusform>%Ln more groups are left out.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>BacktestColumns</name>
    <message numerus="yes">
        <source>Each model is refitted at earlier cut-offs, and all are scored over the same %Ln cut-off(s) on the failures that came later.</source>
        <translation>
            <numerusform>Each model is refitted at earlier cut-offs, and all are scored over the same %Ln cut-off on the failures that came later.</numerusform>
            <numerusform>Each model is refitted at earlier cut-offs, and all are scored over the same %Ln cut-offs on the failures that came later.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ChangeWording</name>
    <message numerus="yes">
        <source>%Ln new failure(s)</source>
        <translation>
            <numerusform>%Ln new failure</numerusform>
            <numerusform>%Ln new failures</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln failure(s) fewer</source>
        <translation>
            <numerusform>%Ln failure fewer</numerusform>
            <numerusform>%Ln failures fewer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) of the product were rejected, retyped or removed.</source>
        <translation>
            <numerusform>%Ln bug of the product was rejected, retyped or removed.</numerusform>
            <numerusform>%Ln bugs of the product were rejected, retyped or removed.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message numerus="yes">
        <source>And %Ln more. --json has them all.</source>
        <translation>
            <numerusform>And %Ln more. --json has them all.</numerusform>
            <numerusform>And %Ln more. --json has them all.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>CriteriaWording</name>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <comment>in …</comment>
        <translation>
            <numerusform>%Ln day</numerusform>
            <numerusform>%Ln days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %Ln open bug(s)</source>
        <translation>
            <numerusform>At most %Ln open bug</numerusform>
            <numerusform>At most %Ln open bugs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %Ln new bug(s) in %1</source>
        <translation>
            <numerusform>At most %Ln new bug in %1</numerusform>
            <numerusform>At most %Ln new bugs in %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The data are at most %Ln day(s) old</source>
        <translation>
            <numerusform>The data are at most %Ln day old</numerusform>
            <numerusform>The data are at most %Ln days old</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>DataNotice</name>
    <message numerus="yes">
        <source>The table has %n invalid cell(s).</source>
        <translation>
            <numerusform>The table has %n invalid cell.</numerusform>
            <numerusform>The table has %n invalid cells.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>DataWording</name>
    <message numerus="yes">
        <source>%Ln failure time(s)</source>
        <translation>
            <numerusform>%Ln failure time</numerusform>
            <numerusform>%Ln failure times</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln period(s)</source>
        <translation>
            <numerusform>%Ln period</numerusform>
            <numerusform>%Ln periods</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 working days a week, and %n holiday(s)</source>
        <translation>
            <numerusform>%1 working days a week, and %n holiday</numerusform>
            <numerusform>%1 working days a week, and %n holidays</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Counts in %Ln period(s)</source>
        <translation>
            <numerusform>Counts in %Ln period</numerusform>
            <numerusform>Counts in %Ln periods</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FitColumns</name>
    <message numerus="yes">
        <source>%Ln more failure(s)</source>
        <translation>
            <numerusform>%Ln more failure</numerusform>
            <numerusform>%Ln more failures</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>MeetingSections</name>
    <message numerus="yes">
        <source>And %Ln more. The workbook has them all.</source>
        <translation>
            <numerusform>And %Ln more. The workbook has them all.</numerusform>
            <numerusform>And %Ln more. The workbook has them all.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more question(s) are open.</source>
        <translation>
            <numerusform>%Ln more question is open.</numerusform>
            <numerusform>%Ln more questions are open.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The full report has %Ln more warning(s).</source>
        <translation>
            <numerusform>The full report has %Ln more warning.</numerusform>
            <numerusform>The full report has %Ln more warnings.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>MeetingWording</name>
    <message numerus="yes">
        <source>Go, with %Ln bug(s) waived</source>
        <translation>
            <numerusform>Go, with %Ln bug waived</numerusform>
            <numerusform>Go, with %Ln bugs waived</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing is known to block the release, but that depends on %n answer(s).</source>
        <translation>
            <numerusform>Nothing is known to block the release, but that depends on %n answer.</numerusform>
            <numerusform>Nothing is known to block the release, but that depends on %n answers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more criteria fail.</source>
        <translation>
            <numerusform>%n more criterion fails.</numerusform>
            <numerusform>%n more criteria fail.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) are open</source>
        <translation>
            <numerusform>%Ln bug is open</numerusform>
            <numerusform>%Ln bugs are open</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) marked %1 are open</source>
        <translation>
            <numerusform>%Ln bug marked %1 is open</numerusform>
            <numerusform>%Ln bugs marked %1 are open</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) found</source>
        <comment>so far</comment>
        <translation>
            <numerusform>%Ln bug has been found</numerusform>
            <numerusform>%Ln bugs have been found</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Shipped on %1. Since then, %Ln bug(s) have been found in it</source>
        <translation>
            <numerusform>Shipped on %1. Since then, %Ln bug has been found in it</numerusform>
            <numerusform>Shipped on %1. Since then, %Ln bugs have been found in it</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ReadinessTables</name>
    <message numerus="yes">
        <source>not in %Ln year(s)</source>
        <translation>
            <numerusform>not within a year</numerusform>
            <numerusform>not within %Ln years</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ReadinessWording</name>
    <message numerus="yes">
        <source>%Ln bug(s) deferred</source>
        <translation>
            <numerusform>%Ln bug deferred</numerusform>
            <numerusform>%Ln bugs deferred</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <comment>an age</comment>
        <translation>
            <numerusform>%Ln day</numerusform>
            <numerusform>%Ln days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln week(s)</source>
        <comment>an age</comment>
        <translation>
            <numerusform>%Ln week</numerusform>
            <numerusform>%Ln weeks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln month(s)</source>
        <comment>an age</comment>
        <translation>
            <numerusform>%Ln month</numerusform>
            <numerusform>%Ln months</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln year(s)</source>
        <comment>an age</comment>
        <translation>
            <numerusform>%Ln year</numerusform>
            <numerusform>%Ln years</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ReleaseAgeChart</name>
    <message numerus="yes">
        <source>Release %1 has %Ln bug(s) after %2.</source>
        <translation>
            <numerusform>Release %1 has %Ln bug after %2.</numerusform>
            <numerusform>Release %1 has %Ln bugs after %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ReleaseWording</name>
    <message numerus="yes">
        <source>No date comes from %n model(s).</source>
        <translation>
            <numerusform>No date comes from %n model.</numerusform>
            <numerusform>No date comes from %n models.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TeamWording</name>
    <message numerus="yes">
        <source>%n other team(s) lie within the noise.</source>
        <translation>
            <numerusform>%n other team lies within the noise.</numerusform>
            <numerusform>%n other teams lie within the noise.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>%n failure(s) at time 0: taken to have happened some time before %1, the first time above 0.</source>
        <translation>
            <numerusform>%n failure at time 0: taken to have happened some time before %1, the first time above 0.</numerusform>
            <numerusform>%n failures at time 0: taken to have happened some time before %1, the first time above 0.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 Further down, %n more cell(s) need mending.</source>
        <translation>
            <numerusform>%1 Further down, %n more cell needs mending.</numerusform>
            <numerusform>%1 Further down, %n more cells need mending.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The last %n period(s) had no count. Enter 0 for a period that was tested without a failure.</source>
        <translation>
            <numerusform>The last period had no count. Enter 0 for a period that was tested without a failure.</numerusform>
            <numerusform>The last %n periods had no count. Enter 0 for a period that was tested without a failure.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %1 errors hold only %n different message(s). To count faults and not their occurrences, leave out the repeats.</source>
        <translation>
            <numerusform>The %1 errors hold only %n different message. To count faults and not their occurrences, leave out the repeats.</numerusform>
            <numerusform>The %1 errors hold only %n different messages. To count faults and not their occurrences, leave out the repeats.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n record(s) without a date could not be counted.</source>
        <translation>
            <numerusform>%n record without a date could not be counted.</numerusform>
            <numerusform>%n records without a date could not be counted.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only “%1” was read, and not the %n other file(s) with it.</source>
        <translation>
            <numerusform>Only “%1” was read, and not the %n other file with it.</numerusform>
            <numerusform>Only “%1” was read, and not the %n other files with it.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) look as if a spreadsheet swapped day and month, such as %2 in row %3. The import options can swap them back.</source>
        <translation>
            <numerusform>In “%1”, %n cell looks as if a spreadsheet swapped day and month, such as %2 in row %3. The import options can swap them back.</numerusform>
            <numerusform>In “%1”, %n cells look as if a spreadsheet swapped day and month, such as %2 in row %3. The import options can swap them back.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The sheet “%1” was read. Failures are also on %n other sheet(s), which the import options can choose.</source>
        <translation>
            <numerusform>The sheet “%1” was read. Failures are also on %n other sheet, which the import options can choose.</numerusform>
            <numerusform>The sheet “%1” was read. Failures are also on %n other sheets, which the import options can choose.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Your edits of %n row(s) were kept.</source>
        <translation>
            <numerusform>Your edits of %n row were kept.</numerusform>
            <numerusform>Your edits of %n rows were kept.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Your edits of %n row(s) gave way to the file; Undo brings them back.</source>
        <translation>
            <numerusform>Your edits of %n row gave way to the file; Undo brings them back.</numerusform>
            <numerusform>Your edits of %n rows gave way to the file; Undo brings them back.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Too few failures: leaving out %Ln row(s) leaves %1, and a fit needs at least %2.</source>
        <translation>
            <numerusform>Too few failures: leaving out %Ln row leaves %1, and a fit needs at least %2.</numerusform>
            <numerusform>Too few failures: leaving out %Ln rows leaves %1, and a fit needs at least %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln closed report(s) have no resolved date. They are not open, but their history is unknown.</source>
        <translation>
            <numerusform>%Ln closed report has no resolved date. It is not open, but its history is unknown.</numerusform>
            <numerusform>%Ln closed reports have no resolved date. They are not open, but their history is unknown.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stray date(s), such as %1, stretch the series by years. Check them, or leave them out.</source>
        <translation>
            <numerusform>%n stray date, %1, stretches the series by years. Check it, or leave it out.</numerusform>
            <numerusform>%n stray dates, such as %1, stretch the series by years. Check them, or leave them out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The series “%1” was read. The table holds %n more, which the import options can choose.</source>
        <translation>
            <numerusform>The series “%1” was read. The table holds %n more, which the import options can choose.</numerusform>
            <numerusform>The series “%1” was read. The table holds %n more, which the import options can choose.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The last %n period(s) lie in the future or show no testing, so they do not count as time without a failure.</source>
        <translation>
            <numerusform>The last %n period lies in the future or shows no testing, so it does not count as time without a failure.</numerusform>
            <numerusform>The last %n periods lie in the future or show no testing, so they do not count as time without a failure.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) repeat an id in “%1”, as copies, history or steps do. Each id counts once.</source>
        <translation>
            <numerusform>%n row repeats an id in “%1”, as copies, history or steps do. Each id counts once.</numerusform>
            <numerusform>%n rows repeat an id in “%1”, as copies, history or steps do. Each id counts once.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) repeat an id in “%1”, but seem to be other reports. Each row counts.</source>
        <translation>
            <numerusform>%n row repeats an id in “%1”, but seems to be another report. Each row counts.</numerusform>
            <numerusform>%n rows repeat an id in “%1”, but seem to be other reports. Each row counts.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n record(s) with a date in “%1” are open again, and do not count as fixed.</source>
        <translation>
            <numerusform>%n record with a date in “%1” is open again, and does not count as fixed.</numerusform>
            <numerusform>%n records with a date in “%1” are open again, and do not count as fixed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) have a time but no known level, and were not counted. A log pattern can include them.</source>
        <translation>
            <numerusform>%n line has a time but no known level, and was not counted. A log pattern can include it.</numerusform>
            <numerusform>%n lines have a time but no known level, and were not counted. A log pattern can include them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n formula(s) have no saved value, and were read as empty. Open the workbook in a spreadsheet and save it.</source>
        <translation>
            <numerusform>%n formula has no saved value, and was read as empty. Open the workbook in a spreadsheet and save it.</numerusform>
            <numerusform>%n formulas have no saved value, and were read as empty. Open the workbook in a spreadsheet and save it.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n scattered cell(s) far to the right were not read.</source>
        <translation>
            <numerusform>%n scattered cell far to the right was not read.</numerusform>
            <numerusform>%n scattered cells far to the right were not read.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It also uses the export&apos;s %n other release(s).</source>
        <translation>
            <numerusform>It also uses the export&apos;s %n other release.</numerusform>
            <numerusform>It also uses the export&apos;s %n other releases.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln record(s), such as %1, have a date after today. Such a date is taken as not known.</source>
        <translation>
            <numerusform>%Ln record, %1, has a date after today. Such a date is taken as not known.</numerusform>
            <numerusform>%Ln records, such as %1, have a date after today. Such a date is taken as not known.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln bug(s) have it: %1.</source>
        <translation>
            <numerusform>%Ln bug has it: %1.</numerusform>
            <numerusform>%Ln bugs have it: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln record(s) would count: %1.</source>
        <translation>
            <numerusform>%Ln record would count: %1.</numerusform>
            <numerusform>%Ln records would count: %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>VerdictWording</name>
    <message numerus="yes">
        <source>No verdict until %n question(s) are answered.</source>
        <translation>
            <numerusform>No verdict until %n question is answered.</numerusform>
            <numerusform>No verdict until %n questions are answered.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Go, with %Ln bug(s) waived.</source>
        <translation>
            <numerusform>Go, with %Ln bug waived.</numerusform>
            <numerusform>Go, with %Ln bugs waived.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plateau::BlockingView</name>
    <message numerus="yes">
        <source>And %Ln more. The workbook has them all.</source>
        <translation>
            <numerusform>And %Ln more. The workbook has them all.</numerusform>
            <numerusform>And %Ln more. The workbook has them all.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plateau::BugListDialog</name>
    <message numerus="yes">
        <source>%Ln bug(s)</source>
        <translation>
            <numerusform>%Ln bug</numerusform>
            <numerusform>%Ln bugs</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plateau::ConnectDialog</name>
    <message numerus="yes">
        <source>The tracker shows %Ln record(s).</source>
        <translation>
            <numerusform>The tracker shows %Ln record.</numerusform>
            <numerusform>The tracker shows %Ln records.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plateau::DataPage</name>
    <message numerus="yes">
        <source>%n more cell(s) are marked.</source>
        <translation>
            <numerusform>%n more cell is marked.</numerusform>
            <numerusform>%n more cells are marked.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plateau::DatasetColumnMenu</name>
    <message numerus="yes">
        <source>Add %n Column(s)</source>
        <translation>
            <numerusform>Add %n Column</numerusform>
            <numerusform>Add %n Columns</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plateau::DatasetTableModel</name>
    <message numerus="yes">
        <source>Delete %n Row(s)</source>
        <translation>
            <numerusform>Delete %n Row</numerusform>
            <numerusform>Delete %n Rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Paste %n Row(s)</source>
        <translation>
            <numerusform>Paste %n Row</numerusform>
            <numerusform>Paste %n Rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Leave Out %n Record(s)</source>
        <translation>
            <numerusform>Leave Out %n Record</numerusform>
            <numerusform>Leave Out %n Records</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Restore %n Record(s)</source>
        <translation>
            <numerusform>Restore %n Record</numerusform>
            <numerusform>Restore %n Records</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>plateau::PhaseEditor</name>
    <message numerus="yes">
        <source>Marked %n code drop(s), where a fresh wave of failures begins.</source>
        <translation>
            <numerusform>Marked %n code drop, where a fresh wave of failures begins.</numerusform>
            <numerusform>Marked %n code drops, where a fresh wave of failures begins.</numerusform>
        </translation>
    </message>
</context>
</TS>
