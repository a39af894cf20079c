<?xml version="1.0" encoding="ISO-8859-1"?>
<robot name="r"><link name="a"/><link name="b"/><link name="c"/><link name="d"/><link name="tool0"/>
<joint name="j" type="revolute"><parent link="a"/><child link="b"/><origin xyz="0 0 1" rpy="1 0 0"/><axis xyz="0 1 1"/><limit lower="-1" upper="2"/></joint>
<joint name="k" type="prismatic"><parent link="b"/><child link="c"/><axis xyz="1 0 0"/><mimic joint="m" multiplier="2" offset="1"/></joint>
<joint name="m" type="continuous"><parent link="c"/><child link="d"/><origin xyz="1 0 0" quat_xyzw="0 0 0 1"/><mimic joint="j" multiplier="3"/></joint>
<joint name="f" type="fixed"><parent link="d"/><child link="tool0"/><origin xyz="0 .5 0"/></joint>
</robot>
