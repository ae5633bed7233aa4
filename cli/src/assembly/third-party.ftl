dsc.jar holds these libraries, unchanged. Where a library carries its licence or a notice, that
text is in the folder of its name beside this file. The licences of the others are in texts/.

These carry no notice of their own, and their licence asks for one:

JTransforms        Copyright (c) 2007 onward, Piotr Wendykier
JLargeArrays       Copyright (C) 2006-2019 University of Warsaw, ICM; 2020 onward visnow.org
native-lib-loader  Copyright (C) 2010 - 2023 Board of Regents of the University of Wisconsin-Madison
                   and Glencoe Software, Inc.; Copyright 2006 MX Telecom Ltd
jmustache          Copyright (c) 2010, Michael Bayne
flexmark           Copyright (c) 2015-2016, Atlassian Pty Ltd; Copyright (c) 2016, Vladimir Schneider

jssc, jlayer, javasound-flac and openpdf are under the LGPL. The source of each is published beside it on
Maven Central. To use another build of one, put it first on the class path:

  java -cp other.jar:dsc.jar dsc.cli.Dsc
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
<#if library.url??>
  ${library.url}
</#if>
<#list library.licenses as licence>
  ${licence.name!""}<#if licence.url??>, ${licence.url}</#if>
</#list>
</#list>
