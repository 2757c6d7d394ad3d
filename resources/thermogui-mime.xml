<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-thermogui">
    <comment>ThermoGUI project</comment>
    <comment xml:lang="fr">Projet ThermoGUI</comment>
    <sub-class-of type="text/plain"/>
    <icon name="thermogui"/>
    <glob pattern="*.thermo"/>
  </mime-type>
</mime-info>
