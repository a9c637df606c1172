<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="sidl-object 1.0.4" tests="35" failures="0" errors="0" skipped="0" time="4.416">
<testsuite name="libsidl-1.0.4.so" tests="35" failures="0" errors="0" skipped="0" time="4.416" timestamp="2026-12-30T02:05:38">
<properties><property name="seed" value="1"/><property name="verdict" value="conforms"/><property name="calls" value="250017"/></properties>
<testcase classname="libsidl-1.0.4.so.objects" name="create.new"></testcase>
<testcase classname="libsidl-1.0.4.so.casts" name="cast.succeeds"></testcase>
<testcase classname="libsidl-1.0.4.so.casts" name="cast.fails"></testcase>
<testcase classname="libsidl-1.0.4.so.class-info" name="class-info.name"></testcase>
<testcase classname="libsidl-1.0.4.so.class-info" name="class-info.version"></testcase>
<testcase classname="libsidl-1.0.4.so.class-info" name="class-info.release"></testcase>
<testcase classname="libsidl-1.0.4.so.objects" name="references.add"></testcase>
<testcase classname="libsidl-1.0.4.so.objects" name="references.delete"></testcase>
<testcase classname="libsidl-1.0.4.so.objects" name="references.delete-last"></testcase>
<testcase classname="libsidl-1.0.4.so.objects" name="same.object"></testcase>
<testcase classname="libsidl-1.0.4.so.objects" name="same.other"></testcase>
<testcase classname="libsidl-1.0.4.so.objects" name="type.own"></testcase>
<testcase classname="libsidl-1.0.4.so.objects" name="type.other"></testcase>
<testcase classname="libsidl-1.0.4.so.class-info" name="class-info.get"></testcase>
<testcase classname="libsidl-1.0.4.so.exceptions" name="note.set"></testcase>
<testcase classname="libsidl-1.0.4.so.exceptions" name="note.get"></testcase>
<testcase classname="libsidl-1.0.4.so.exceptions" name="thrown.note"></testcase>
<testcase classname="libsidl-1.0.4.so.exceptions" name="note.none"></testcase>
<testcase classname="libsidl-1.0.4.so.exceptions" name="trace.add-line"></testcase>
<testcase classname="libsidl-1.0.4.so.exceptions" name="trace.add"></testcase>
<testcase classname="libsidl-1.0.4.so.exceptions" name="trace.get"></testcase>
<testcase classname="libsidl-1.0.4.so.exceptions" name="trace.format"></testcase>
<testcase classname="libsidl-1.0.4.so.exceptions" name="thrown.trace"></testcase>
<testcase classname="libsidl-1.0.4.so.throwing" name="throw.undeclared"></testcase>
<testcase classname="libsidl-1.0.4.so.throwing" name="throw.no-server"></testcase>
<testcase classname="libsidl-1.0.4.so.throwing" name="throw.no-protocol"></testcase>
<testcase classname="libsidl-1.0.4.so.throwing" name="throw.no-protocol-type"><system-out>observed: fails with NetworkException</system-out></testcase>
<testcase classname="libsidl-1.0.4.so.throwing" name="thrown.object"></testcase>
<testcase classname="libsidl-1.0.4.so.throwing" name="throw.nothing"></testcase>
<testcase classname="libsidl-1.0.4.so.throwing" name="catch.subtype"></testcase>
<testcase classname="libsidl-1.0.4.so.throwing" name="catch.other"></testcase>
<testcase classname="libsidl-1.0.4.so.memory" name="memory.bounds"></testcase>
<testcase classname="libsidl-1.0.4.so.objects" name="storage.objects"></testcase>
<testcase classname="libsidl-1.0.4.so.objects" name="storage.tests"></testcase>
<testcase classname="libsidl-1.0.4.so.throwing" name="storage.thrown"></testcase>
</testsuite>
</testsuites>
