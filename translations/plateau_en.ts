<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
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
</context>
<context>
    <name>Wording</name>
    <message numerus="yes">
        <source>Failures counted in %Ln period(s)</source>
        <translation>
            <numerusform>Failures counted in %Ln period</numerusform>
            <numerusform>Failures counted in %Ln periods</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) (%1)</source>
        <translation>
            <numerusform>%Ln row (%1)</numerusform>
            <numerusform>%Ln rows (%1)</numerusform>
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
</context>
<context>
    <name>plateau::ModelsPage</name>
    <message numerus="yes">
        <source>The table has %n invalid cell(s).</source>
        <translation>
            <numerusform>The table has %n invalid cell.</numerusform>
            <numerusform>The table has %n invalid cells.</numerusform>
        </translation>
    </message>
</context>
</TS>
