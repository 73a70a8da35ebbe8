name: Package

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        # An older Linux, because the program needs a C library as new as its builder's.
        system: [windows-latest, macos-latest, ubuntu-22.04]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Build and try, installing the system's packages first
        if: runner.os == 'Linux'
        run: ./run package && ./run smoke
      - name: Install NSIS, which makes the installer
        if: runner.os == 'Windows'
        run: choco install nsis --yes --no-progress
      # On Windows the kernel is compiled by Microsoft's compiler, which the runner has.
      - name: Build
        if: runner.os != 'Linux'
        run: python packaging/bundle/make.py
      - name: Try
        if: runner.os != 'Linux'
        run: python packaging/checks/smoke.py
      - name: Run the installer, the installed program and the uninstaller
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $folder = "$env:LOCALAPPDATA\Programs\machsel"
          Start-Process (Get-Item dist\*-setup.exe).FullName /S -Wait
          & "$folder\machsel.exe" solve example
          if ($LASTEXITCODE) { throw "The installed program failed." }
          Start-Process "$folder\uninstall.exe" /S -Wait
          if (Test-Path $folder) { throw "The uninstaller left $folder behind." }
      - name: Install with pip
        run: python packaging/checks/installs.py
      - uses: actions/upload-artifact@v4
        with:
          name: machsel-${{ matrix.system }}
          path: dist/machsel-*
