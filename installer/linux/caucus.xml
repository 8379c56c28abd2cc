<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-caucus-proposal">
    <comment>Caucus proposal</comment>
    <sub-class-of type="application/json"/>
    <icon name="caucus"/>
    <glob pattern="*.caucus-proposal"/>
  </mime-type>
  <mime-type type="application/x-caucus-request">
    <comment>Caucus signing request</comment>
    <sub-class-of type="application/json"/>
    <icon name="caucus"/>
    <glob pattern="*.caucus-request"/>
  </mime-type>
  <mime-type type="application/x-caucus-signed">
    <comment>Caucus signed transaction</comment>
    <sub-class-of type="application/json"/>
    <icon name="caucus"/>
    <glob pattern="*.caucus-signed"/>
  </mime-type>
</mime-info>
