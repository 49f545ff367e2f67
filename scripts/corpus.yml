# The packages on which accuracy and speed are measured, and the analysers that are timed beside.
channels: [conda-forge]
dependencies:
  - python=3.14
  - django=6.0.3
  - djangorestframework=3.17.0
  - docutils=0.22.4
  - sqlalchemy=2.0.54
  - pylint=4.0.7
  - griffe=2.0.0
  - ty=0.0.28
