<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="potency.builder.study"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="potency.builder.study" icon="icons/study.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="potency.builder.study"
        class="potency.ui.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="potency.builder.study"
        class="potency.ui.editor.Completions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="potency.builder.study" id="potency.ui.hover"
        class="potency.ui.editor.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="potency.builder.study"
        class="potency.ui.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="potency.builder.study"
        class="potency.ui.editor.QuickAssists"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="potency.ui.definitions" name="Causal Study Declarations"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="potency.ui.editor.Definitions"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="potency.ui.editor.OutlineAdapter">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="potency.builder.problem" class="potency.ui.editor.MarkerFixes"/>
    <markerResolutionGenerator markerType="potency.builder.verdict" class="potency.ui.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="potency.ui.colours" label="Potency"/>
    <colorDefinition id="potency.ui.keyword" label="Keyword" value="127,0,85" categoryId="potency.ui.colours"/>
    <colorDefinition id="potency.ui.function" label="Function" value="0,84,166" categoryId="potency.ui.colours"/>
    <colorDefinition id="potency.ui.declaration" label="Declared name" value="0,102,102" categoryId="potency.ui.colours"/>
    <colorDefinition id="potency.ui.value" label="Value" value="140,82,0" categoryId="potency.ui.colours"/>
    <colorDefinition id="potency.ui.number" label="Number" value="140,82,0" categoryId="potency.ui.colours"/>
    <colorDefinition id="potency.ui.string" label="File name" value="42,0,255" categoryId="potency.ui.colours"/>
    <colorDefinition id="potency.ui.comment" label="Comment" value="63,127,95" categoryId="potency.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Views, wizards and preferences -->
  <extension point="org.eclipse.ui.views">
    <category id="potency.ui" name="Potency"/>
    <view id="potency.ui.results" name="Results" icon="icons/results.png" category="potency.ui"
        class="potency.ui.results.ResultsView"/>
    <view id="potency.ui.graph" name="Causal Graph" icon="icons/study.png" category="potency.ui"
        class="potency.ui.graph.GraphView"/>
    <view id="potency.ui.manual" name="Potency Manual" icon="icons/statement.png" category="potency.ui" class="potency.ui.help.ManualView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="potency.ui.perspective" name="Potency" icon="icons/study.png" class="potency.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <view id="potency.ui.results" relative="org.eclipse.ui.views.TaskList" relationship="stack" visible="false"/>
      <view id="potency.ui.graph" relative="org.eclipse.ui.views.ContentOutline" relationship="stack" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.jdt.ui.JavaPerspective">
      <view id="potency.ui.results" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
      <view id="potency.ui.graph" relative="org.eclipse.ui.views.ContentOutline" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="potency.ui" name="Potency"/>
    <wizard id="potency.ui.newStudy" name="Causal Study" icon="icons/study.png" category="potency.ui"
        project="true" finalPerspective="potency.ui.perspective" class="potency.ui.wizards.NewStudyWizard">
      <description>Create a causal study.</description>
    </wizard>
    <wizard id="potency.ui.newStudyFromData" name="Study from Data" icon="icons/data.png" category="potency.ui" project="true"
        finalPerspective="potency.ui.perspective" class="potency.ui.wizards.DataStudyWizard">
      <description>Make a study of the columns of a data file.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="potency.ui" name="Potency"/>
    <wizard id="potency.ui.importGraph" name="Graph from DAGitty or Another Tool" icon="icons/study.png" category="potency.ui"
        class="potency.ui.wizards.ImportWizard">
      <description>Make a study of a graph from another tool.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="potency.ui" name="Potency"/>
    <wizard id="potency.ui.exportStudy" name="Report or Graph" icon="icons/export.png" category="potency.ui"
        class="potency.ui.wizards.ExportWizard">
      <description>Write an HTML report of a study, or its graph as DAGitty or DOT.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="potency.ui.preferences" name="Potency" class="potency.ui.PreferencePage"/>
  </extension>

  <!-- Commands. The conditions load no code until a study is opened. -->
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="potency.ui.tester" namespace="potency.ui" properties="showsStudy"
        type="org.eclipse.ui.IEditorPart" class="potency.ui.StudyTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="potency.ui.studySelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="causal"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="potency.ui.studyOpen">
      <or>
        <with variable="activeEditorInput">
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="causal"/>
          </adapt>
        </with>
        <with variable="activeEditor">
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="causal"/>
          </adapt>
        </with>
        <and>
          <with variable="activeEditorInput">
            <instanceof value="org.eclipse.ui.ide.FileStoreEditorInput"/>
          </with>
          <with variable="activeEditor">
            <test property="potency.ui.showsStudy" forcePluginActivation="true"/>
          </with>
        </and>
      </or>
    </definition>
    <definition id="potency.ui.inEditor">
      <and>
        <with variable="activePartId">
          <equals value="org.eclipse.ui.genericeditor.GenericEditor"/>
        </with>
        <reference definitionId="potency.ui.studyOpen"/>
      </and>
    </definition>
    <definition id="potency.ui.onStudy">
      <or>
        <reference definitionId="potency.ui.studyOpen"/>
        <reference definitionId="potency.ui.studySelected"/>
        <with variable="activePartId">
          <equals value="potency.ui.results"/>
        </with>
      </or>
    </definition>
    <definition id="potency.ui.atWork">
      <or>
        <reference definitionId="potency.ui.onStudy"/>
        <with variable="activeWorkbenchWindow.activePerspective">
          <equals value="potency.ui.perspective"/>
        </with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="potency.ui" name="Potency"/>
    <command id="potency.ui.bounds" name="Bounds" categoryId="potency.ui"
        description="Find what the evidence says about the query"/>
    <command id="potency.ui.evaluate" name="Evaluate Candidates" categoryId="potency.ui"
        description="Find the potency of each candidate, or of a set"/>
    <command id="potency.ui.design" name="Design Experiments" categoryId="potency.ui"
        description="Find the best affordable set of candidates"/>
    <command id="potency.ui.whatIf" name="What If" categoryId="potency.ui"
        description="Show the interval that each outcome would leave"/>
    <command id="potency.ui.sensitivity" name="Sensitivity" categoryId="potency.ui"
        description="Find the further edges that would change the answer"/>
    <command id="potency.ui.record" name="Record Outcome" categoryId="potency.ui"
        description="Add a real outcome to the study, and design again"/>
    <command id="potency.ui.export" name="Export Report or Graph" categoryId="potency.ui"
        description="Write an HTML report, or the graph as DAGitty or DOT"/>
    <command id="potency.ui.format" name="Format" categoryId="potency.ui"
        description="Tidy the spacing of the study"/>
    <command id="potency.ui.rename" name="Rename" categoryId="potency.ui"
        description="Rename what is under the caret, everywhere in the study"/>
    <command id="potency.ui.comment" name="Toggle Comment" categoryId="potency.ui"
        description="Comment the selected lines out or in"/>
    <command id="potency.ui.nature" name="Toggle Potency Nature" categoryId="potency.ui"
        defaultHandler="potency.ui.commands.NatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="potency.ui.bounds" icon="icons/bounds.png"/>
    <image commandId="potency.ui.evaluate" icon="icons/evaluate.png"/>
    <image commandId="potency.ui.design" icon="icons/design.png"/>
    <image commandId="potency.ui.whatIf" icon="icons/whatif.png"/>
    <image commandId="potency.ui.sensitivity" icon="icons/sensitivity.png"/>
    <image commandId="potency.ui.record" icon="icons/record.png"/>
    <image commandId="potency.ui.export" icon="icons/export.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="potency.ui.bounds" class="potency.ui.commands.RunHandler:BOUNDS">
      <enabledWhen>
        <reference definitionId="potency.ui.onStudy"/>
      </enabledWhen>
    </handler>
    <handler commandId="potency.ui.evaluate" class="potency.ui.commands.RunHandler:EVALUATE">
      <enabledWhen>
        <reference definitionId="potency.ui.onStudy"/>
      </enabledWhen>
    </handler>
    <handler commandId="potency.ui.design" class="potency.ui.commands.RunHandler:DESIGN">
      <enabledWhen>
        <reference definitionId="potency.ui.onStudy"/>
      </enabledWhen>
    </handler>
    <handler commandId="potency.ui.whatIf" class="potency.ui.commands.RunHandler:WHAT_IF">
      <enabledWhen>
        <reference definitionId="potency.ui.onStudy"/>
      </enabledWhen>
    </handler>
    <handler commandId="potency.ui.sensitivity" class="potency.ui.commands.RunHandler:SENSITIVITY">
      <enabledWhen>
        <reference definitionId="potency.ui.onStudy"/>
      </enabledWhen>
    </handler>
    <handler commandId="potency.ui.record" class="potency.ui.commands.RecordHandler">
      <enabledWhen>
        <reference definitionId="potency.ui.onStudy"/>
      </enabledWhen>
    </handler>
    <handler commandId="potency.ui.export" class="potency.ui.wizards.ExportHandler">
      <enabledWhen>
        <reference definitionId="potency.ui.onStudy"/>
      </enabledWhen>
    </handler>
    <handler commandId="potency.ui.format" class="potency.ui.editor.FormatHandler">
      <enabledWhen>
        <reference definitionId="potency.ui.inEditor"/>
      </enabledWhen>
    </handler>
    <handler commandId="potency.ui.rename" class="potency.ui.editor.RenameHandler">
      <enabledWhen>
        <reference definitionId="potency.ui.inEditor"/>
      </enabledWhen>
    </handler>
    <handler commandId="potency.ui.comment" class="potency.ui.editor.CommentHandler">
      <enabledWhen>
        <reference definitionId="potency.ui.inEditor"/>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="potency.ui.editor" name="Editing a Causal Study"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+F" commandId="potency.ui.format" contextId="potency.ui.editor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="potency.ui.rename" contextId="potency.ui.editor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="potency.ui.comment" contextId="potency.ui.editor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="potency.ui.menu" label="Potency" mnemonic="o">
        <visibleWhen checkEnabled="false">
          <reference definitionId="potency.ui.atWork"/>
        </visibleWhen>
        <command commandId="potency.ui.bounds" label="Bounds..." mnemonic="B"/>
        <command commandId="potency.ui.evaluate" label="Evaluate Candidates..." mnemonic="E"/>
        <command commandId="potency.ui.design" label="Design Experiments..." mnemonic="D"/>
        <separator name="potency.ui.group1" visible="true"/>
        <command commandId="potency.ui.whatIf" label="What If..." mnemonic="W"/>
        <command commandId="potency.ui.record" label="Record Outcome..." mnemonic="R"/>
        <command commandId="potency.ui.sensitivity" label="Sensitivity..." mnemonic="S"/>
        <separator name="potency.ui.group2" visible="true"/>
        <command commandId="potency.ui.export" label="Export Report or Graph..." mnemonic="x"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.eclipse.ui.views.showView" label="Potency Manual" mnemonic="M" icon="icons/statement.png">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="potency.ui.manual"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="potency.ui.popup" label="Potency" icon="icons/study.png">
        <visibleWhen checkEnabled="false">
          <reference definitionId="potency.ui.studySelected"/>
        </visibleWhen>
        <command commandId="potency.ui.bounds" label="Bounds..." mnemonic="B"/>
        <command commandId="potency.ui.evaluate" label="Evaluate Candidates..." mnemonic="E"/>
        <command commandId="potency.ui.design" label="Design Experiments..." mnemonic="D"/>
        <separator name="potency.ui.group1" visible="true"/>
        <command commandId="potency.ui.whatIf" label="What If..." mnemonic="W"/>
        <command commandId="potency.ui.record" label="Record Outcome..." mnemonic="R"/>
        <command commandId="potency.ui.sensitivity" label="Sensitivity..." mnemonic="S"/>
        <separator name="potency.ui.group2" visible="true"/>
        <command commandId="potency.ui.export" label="Export Report or Graph..." mnemonic="x"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <menu id="potency.ui.editorPopup" label="Potency" icon="icons/study.png">
        <visibleWhen checkEnabled="false">
          <reference definitionId="potency.ui.inEditor"/>
        </visibleWhen>
        <command commandId="potency.ui.bounds" label="Bounds..." mnemonic="B"/>
        <command commandId="potency.ui.evaluate" label="Evaluate Candidates..." mnemonic="E"/>
        <command commandId="potency.ui.design" label="Design Experiments..." mnemonic="D"/>
        <separator name="potency.ui.group1" visible="true"/>
        <command commandId="potency.ui.whatIf" label="What If..." mnemonic="W"/>
        <command commandId="potency.ui.record" label="Record Outcome..." mnemonic="R"/>
        <command commandId="potency.ui.sensitivity" label="Sensitivity..." mnemonic="S"/>
        <separator name="potency.ui.group2" visible="true"/>
        <command commandId="potency.ui.export" label="Export Report or Graph..." mnemonic="x"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?endof=group.edit">
      <command commandId="potency.ui.rename" label="Rename..." mnemonic="n">
        <visibleWhen checkEnabled="false">
          <reference definitionId="potency.ui.inEditor"/>
        </visibleWhen>
      </command>
      <command commandId="potency.ui.format" label="Format" mnemonic="F">
        <visibleWhen checkEnabled="false">
          <reference definitionId="potency.ui.inEditor"/>
        </visibleWhen>
      </command>
      <command commandId="potency.ui.comment" label="Toggle Comment" mnemonic="T">
        <visibleWhen checkEnabled="false">
          <reference definitionId="potency.ui.inEditor"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:potency.ui.results?after=additions">
      <command commandId="potency.ui.evaluate" label="Evaluate Candidates..." mnemonic="E"/>
      <command commandId="potency.ui.whatIf" label="What If..." mnemonic="W"/>
      <command commandId="potency.ui.record" label="Record Outcome..." mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:potency.ui.results?after=additions">
      <command commandId="potency.ui.whatIf" tooltip="What If"/>
      <command commandId="potency.ui.record" tooltip="Record Outcome"/>
      <command commandId="potency.ui.export" tooltip="Export Report or Graph"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="potency.ui.toolbar" label="Potency">
        <command commandId="potency.ui.bounds" tooltip="Bounds">
          <visibleWhen checkEnabled="false">
            <reference definitionId="potency.ui.atWork"/>
          </visibleWhen>
        </command>
        <command commandId="potency.ui.evaluate" tooltip="Evaluate Candidates">
          <visibleWhen checkEnabled="false">
            <reference definitionId="potency.ui.atWork"/>
          </visibleWhen>
        </command>
        <command commandId="potency.ui.design" tooltip="Design Experiments">
          <visibleWhen checkEnabled="false">
            <reference definitionId="potency.ui.atWork"/>
          </visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="potency.ui.nature" label="Add Potency Nature">
        <visibleWhen checkEnabled="false">
          <count value="1"/>
          <iterate>
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not>
                <test property="org.eclipse.core.resources.projectNature" value="potency.builder.nature"/>
              </not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="potency.ui.nature" label="Remove Potency Nature">
        <visibleWhen checkEnabled="false">
          <count value="1"/>
          <iterate>
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <test property="org.eclipse.core.resources.projectNature" value="potency.builder.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
