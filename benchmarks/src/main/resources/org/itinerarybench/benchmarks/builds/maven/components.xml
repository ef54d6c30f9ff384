<?xml version="1.0" encoding="UTF-8"?>
<!-- Registers the extension without Maven's scan of annotations, which older versions cannot do on classes of Java 17. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>itinerary-bench</role-hint>
      <implementation>org.itinerarybench.benchmarks.builds.maven.Extension</implementation>
      <requirements>
        <requirement>
          <role>org.apache.maven.project.ProjectBuilder</role>
          <field-name>builder</field-name>
        </requirement>
        <requirement>
          <role>org.apache.maven.project.ProjectDependenciesResolver</role>
          <field-name>resolver</field-name>
        </requirement>
      </requirements>
    </component>
  </components>
</component-set>
