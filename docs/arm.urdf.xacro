<?xml version="1.0"?>
<robot name="planar" xmlns:xacro="http://www.ros.org/wiki/xacro">
  <xacro:arg name="reach" default="0.9"/>
  <xacro:property name="length" value="${$(arg reach) / 3}"/>
  <xacro:macro name="links" params="n">
    <link name="link${n}"/>
    <xacro:if value="${n > 0}">
      <xacro:links n="${n - 1}"/>
      <joint name="joint${n}" type="revolute">
        <parent link="link${n - 1}"/>
        <child link="link${n}"/>
        <origin xyz="${length if n > 1 else 0} 0 0"/>
        <axis xyz="0 0 1"/>
        <limit lower="${radians(-150)}" upper="${radians(150)}" effort="10" velocity="${pi}"/>
      </joint>
    </xacro:if>
  </xacro:macro>
  <xacro:links n="3"/>
  <link name="tool0"/>
  <joint name="flange" type="fixed">
    <parent link="link3"/>
    <child link="tool0"/>
    <origin xyz="${length} 0 0"/>
  </joint>
</robot>
