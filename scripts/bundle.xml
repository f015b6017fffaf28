<?xml version="1.0" encoding="UTF-8"?>
<!-- Bundles the TypeScript. Maven runs this before it copies the resources. -->
<project default="bundle">
  <property name="tools" value="${project.build.directory}/esbuild"/>
  <property name="classes" value="${project.build.outputDirectory}"/>
  <available property="esbuild.ready" file="${tools}/${esbuild.executable}"/>

  <target name="unpack" unless="esbuild.ready">
    <untar dest="${tools}" compression="gzip">
      <javaresource name="esbuild-${esbuild.platform}-${esbuild.version}.tgz" classpathref="maven.plugin.classpath"/>
      <patternset includes="${esbuild.executable}"/>
    </untar>
    <chmod file="${tools}/${esbuild.executable}" perm="+x"/>
  </target>

  <!-- Each file of a source folder's entries/ becomes one script. -->
  <macrodef name="bundle">
    <attribute name="from"/>
    <attribute name="to"/>
    <element name="options" optional="true" implicit="true"/>
    <sequential>
      <apply executable="${tools}/${esbuild.executable}" parallel="true" failonerror="true" skipemptyfilesets="true">
        <arg line="--bundle --minify --format=iife --target=es2022 --log-level=warning"/>
        <arg value="--outdir=${classes}/@{to}"/>
        <options/>
        <fileset dir="${basedir}/src/main" includes="@{from}/entries/*"/>
      </apply>
    </sequential>
  </macrodef>

  <target name="bundle" depends="unpack">
    <!-- The bridge's own property names are shortened, and the cache makes them alike in all its modules. None may be
         a name that the DOM, Squarespace or the configuration uses, or one that the source also writes as a string. -->
    <!-- BridgeCompiler writes these four, so their short names are fixed. -->
    <echo file="${tools}/short-names.json" message='{"config": "e", "features": "t", "checks": "n", "writers": "o"}'/>
    <bundle from="bridge" to="bridge">
      <arg value="--mangle-cache=${tools}/short-names.json"/>
      <arg value="--mangle-props=^(onEnd|sleep|listen|watch|until|box|life|rebound|validate|mark|intercept|reveal|personalise|readAnswer|expand|generate|report|changes|complaints|element|home|conceal|isPresent|isSending|isSpent|misfit|locate|isOffLimits|generation|wrapper|put|refuse|change|control|block|bound|readLegacyBlocks|splitName|checkChoices|show|message|field|readsDom|lifetime|controlsOf|readAnswers|findComplaints|source|placeholders|fillIn|lookUp|visitedPage|readNumber|end|fill|text|formSelector|release|round|config|features|checks|writers|callingCode|digits)$"/>
      <!-- The name that BridgeCompiler gives the argument of the function around the modules. -->
      <arg value="--define:runtime=$"/>
      <!-- Every script holds this module. Coming first, it gets the shortest names. -->
      <arg file="${basedir}/src/main/bridge/entries/squarespace.ts"/>
    </bundle>
    <bundle from="presets" to="presets"/>
    <bundle from="standin" to="static/standin"/>
    <bundle from="dashboard" to="static/js"/>
  </target>
</project>
