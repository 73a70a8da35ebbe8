; The Windows installer. installer.py compiles it, and defines VERSION, FOLDER, SCRATCH and OUTPUT.
; It writes only to the user's own folders and registry, so it needs no administrator.

; Wine without its 32-bit half needs a 64-bit installer, which Debian's NSIS can make.
!if /FileExists "${NSISDIR}/Stubs/zlib-amd64-unicode"
    Target amd64-unicode
!else
    Target x86-unicode
!endif
RequestExecutionLevel user
ManifestDPIAware true

!include LogicLib.nsh
!include MUI2.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\machsel"
!define CLASSES "Software\Classes"
!define KIND "machsel.project"
!define WINDOW "$INSTDIR\machsel-window.exe"

Name "machsel"
BrandingText "machsel ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\machsel"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation
AllowSkipFiles off

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "machsel"
VIAddVersionKey /LANG=0 FileDescription "machsel setup"
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright ""

!define MUI_ICON "${FOLDER}\machsel.ico"
!define MUI_UNICON "${FOLDER}\machsel.ico"
!define MUI_DIRECTORYPAGE_TEXT_TOP "$(WHERE)"
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE RequireWritableFolder
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_WELCOMEFINISHPAGE_BITMAP "${SCRATCH}\side.bmp"
!define MUI_FINISHPAGE_TEXT "$(DONE)"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(KEPT)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

; The system's language decides, and the first is for all others.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Polish

!macro Text name english polish
    LangString ${name} ${LANG_ENGLISH} "${english}"
    LangString ${name} ${LANG_POLISH} "${polish}"
!macroend
!insertmacro Text WHERE \
    "machsel ${VERSION} will be installed for you alone, and needs no administrator. It replaces any version that was installed before. Your projects and settings stay." \
    "Program machsel ${VERSION} zostanie zainstalowany tylko dla Ciebie, bez uprawnień administratora. Zastąpi wersję zainstalowaną wcześniej. Twoje projekty i ustawienia pozostaną."
!insertmacro Text DONE \
    "machsel is in the Start menu. A double click on a .machsel file opens it too." \
    "Program machsel jest w menu Start. Otworzysz go też dwukrotnym kliknięciem pliku .machsel."
!insertmacro Text KEPT \
    "machsel will be removed. Your projects and settings stay, even projects in this folder." \
    "Program machsel zostanie usunięty. Twoje projekty i ustawienia pozostaną, także projekty w tym folderze."
!insertmacro Text RUNNING \
    "machsel is running. Save your work, close it, and try again." \
    "Program machsel jest uruchomiony. Zapisz pracę, zamknij go i spróbuj ponownie."
!insertmacro Text READ_ONLY \
    "You cannot write to $INSTDIR. Choose another folder." \
    "Nie możesz zapisywać w folderze $INSTDIR. Wybierz inny."
!insertmacro Text NOT_REMOVED \
    "The version in $1 could not be removed, so nothing was installed." \
    "Nie udało się usunąć wersji z folderu $1, więc niczego nie zainstalowano."
!insertmacro Text PROJECT "machsel project" "Projekt machsel"

; Windows lets nobody write to a program that is running.
!macro RequireClosed program
    ${DoWhile} ${FileExists} "${program}"
        ClearErrors
        FileOpen $0 "${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(RUNNING)" /SD IDCANCEL IDCANCEL`
            Abort "$(RUNNING)"
        ${EndIf}
    ${Loop}
!macroend

!macro RequireAllClosed folder
    !insertmacro RequireClosed "${folder}\machsel-window.exe"
    !insertmacro RequireClosed "${folder}\machsel.exe"
!macroend

!macro AnnounceAssociations
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Function RequireWritableFolder
    CreateDirectory "$INSTDIR"
    ClearErrors
    GetTempFileName $0 "$INSTDIR"
    ${If} ${Errors}
        MessageBox MB_OK|MB_ICONEXCLAMATION "$(READ_ONLY)" /SD IDOK
        Abort
    ${EndIf}
    Delete "$0"
FunctionEnd

; Only its own uninstaller knows which files an earlier version has.
Function RemoveEarlierVersion
    ReadRegStr $1 HKCU "${ENTRY}" InstallLocation
    ${If} $1 != ""
    ${AndIf} ${FileExists} "$1\uninstall.exe"
        !insertmacro RequireAllClosed "$1"
        ; With _?= it runs where it lies, so it can be waited for, and cannot delete itself.
        ClearErrors
        ExecWait '"$1\uninstall.exe" /S _?=$1'
        ${If} ${Errors}
            MessageBox MB_OK|MB_ICONSTOP "$(NOT_REMOVED)" /SD IDOK
            Abort "$(NOT_REMOVED)"
        ${EndIf}
        Delete "$1\uninstall.exe"
        RMDir "$1"
    ${EndIf}
FunctionEnd

Section
    Call RequireWritableFolder
    !insertmacro RequireAllClosed "$INSTDIR"
    Call RemoveEarlierVersion

    ; First, so that an installation that is cut short can be removed.
    SetOutPath "$INSTDIR"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    WriteRegStr HKCU "${ENTRY}" DisplayName "machsel"
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "${WINDOW}"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU "${ENTRY}" EstimatedSize $0

    !include "${SCRATCH}\add.nsh"

    ; This is the folder that the shortcut starts in.
    SetOutPath "$INSTDIR"
    CreateShortcut "$SMPROGRAMS\machsel.lnk" "${WINDOW}"
    WriteRegStr HKCU "${CLASSES}\.machsel" "" "${KIND}"
    WriteRegStr HKCU "${CLASSES}\${KIND}" "" "$(PROJECT)"
    WriteRegStr HKCU "${CLASSES}\${KIND}\DefaultIcon" "" "$INSTDIR\machsel.ico"
    WriteRegStr HKCU "${CLASSES}\${KIND}\shell\open\command" "" '"${WINDOW}" "%1"'
    !insertmacro AnnounceAssociations
SectionEnd

; An example that the user has saved over is their project. The program's own copy tells.
!macro DeleteIfUnchanged example
    ClearErrors
    FileOpen $1 "$INSTDIR\${example}" r
    FileOpen $2 "$INSTDIR\_internal\machsel\resources\${example}" r
    ${Do}
        FileRead $1 $3
        FileRead $2 $4
        ${IfThen} $3 S!= $4 ${|} ${Break} ${|}
    ${LoopUntil} $3 == ""
    FileClose $1
    FileClose $2
    ${If} $3 S== $4
    ${AndIf} ${FileExists} "$INSTDIR\_internal\machsel\resources\${example}"
        Delete "$INSTDIR\${example}"
    ${EndIf}
!macroend

; Each file goes by its name, and a folder only if it is then empty.
Section Uninstall
    !insertmacro RequireAllClosed "$INSTDIR"
    !include "${SCRATCH}\remove.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"

    Delete "$SMPROGRAMS\machsel.lnk"
    ReadRegStr $0 HKCU "${CLASSES}\.machsel" ""
    ${If} $0 == "${KIND}"
        DeleteRegKey HKCU "${CLASSES}\.machsel"
    ${EndIf}
    DeleteRegKey HKCU "${CLASSES}\${KIND}"
    DeleteRegKey HKCU "${ENTRY}"
    !insertmacro AnnounceAssociations
SectionEnd
