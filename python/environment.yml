# What the package, its examples and its checks need.
name: monami
channels: [conda-forge, nodefaults]
dependencies:
  - python=3.12
  - jpype1>=1.7
  - pandas
  - xarray
  - matplotlib-base
  - scipy
  - pip
  - setuptools
  - pytest
  - ruff
  - mypy
  - pandas-stubs
