<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.example.plateau</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <name>Plateau</name>
  <summary>See how many faults remain, and when to release</summary>
  <summary xml:lang="de">Sehen, wie viele Fehler übrig sind und wann freizugeben ist</summary>
  <summary xml:lang="ja">残存欠陥数とリリース時期を見積もります</summary>
  <description>
    <p>
      Plateau is a workbench for software reliability. Drop in the failure log or tracker export that you already
      have, or connect to your tracker. Compare reliability growth models side by side, drag the release date to see risk
      and cost, plan the team, and export a report.
    </p>
  </description>
  <launchable type="desktop-id">plateau.desktop</launchable>
  <provides>
    <binary>plateau</binary>
    <mediatype>application/x-plateau-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
