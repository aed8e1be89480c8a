<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.flipside.Flipside</id>
  <name>Flipside</name>
  <summary>See where two renders differ and how much the eye will notice</summary>
  <developer_name>The Flipside project</developer_name>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Flipside compares folders of EXR or PNG frames side by side, as a flip-book or as a heat map of the perceptual
      FLIP metric, and writes reports that point at the worst regions and the exposure at which they show.
    </p>
    <p>A command line does the same work in CI and on render farms.</p>
  </description>
  <launchable type="desktop-id">org.flipside.Flipside.desktop</launchable>
  <provides>
    <binary>flipside</binary>
    <binary>flipside-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-19"/>
  </releases>
</component>
