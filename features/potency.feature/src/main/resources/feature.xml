<?xml version="1.0" encoding="UTF-8"?>
<feature id="potency.feature" label="Potency IDE (tick this one)" version="${bundle.version}" provider-name="Potency">
  <description>Edit causal studies with live pruning, bound their queries, and choose the experiments that are guaranteed to narrow the bounds most.</description>
  <license>MIT License

Copyright (c) 2026 The Potency contributors

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.</license>
  <!-- Libraries are not listed, so that p2 can keep the versions that an Eclipse already has. -->
  <plugin id="potency.graph" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.study" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.program" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.solver.ortools" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.solver.couenne" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.engine" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.formats" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.readers" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.readers.libraries" version="${bundle.version}" fragment="true" unpack="false"/>
  <plugin id="potency.model" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.language" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.language.ide" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.drawing" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.report" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.editing" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.builder" version="${bundle.version}" unpack="false"/>
  <plugin id="potency.ui" version="${bundle.version}" unpack="false"/>
  <plugin id="com.google.ortools" version="9.15.6755" unpack="false"/>
  <plugin id="com.google.ortools.linux.x86_64" version="9.15.6755" os="linux" arch="x86_64" fragment="true"/>
  <plugin id="com.google.ortools.linux.aarch64" version="9.15.6755" os="linux" arch="aarch64" fragment="true"/>
  <plugin id="com.google.ortools.macosx.x86_64" version="9.15.6755" os="macosx" arch="x86_64" fragment="true"/>
  <plugin id="com.google.ortools.macosx.aarch64" version="9.15.6755" os="macosx" arch="aarch64" fragment="true"/>
  <plugin id="com.google.ortools.win32.x86_64" version="9.15.6755" os="win32" arch="x86_64" fragment="true"/>
</feature>
