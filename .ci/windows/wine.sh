# Sourced. Sets up the Windows .NET SDK under Wine, once, and defines `windotnet` and `drive_c`.
cache=${LINT_WINE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lint-msbuild/wine}
drive_c=$cache/prefix/drive_c
windows_sdk=(dotnet-sdk=10.0.100 dotnet-aspnetcore=10.0.0)

why_no_wine() {
  if [ "$(uname -sm)" != "Linux x86_64" ]; then
    echo "it needs Linux on x64"
  elif ! command -v wine >/dev/null && ! { command -v apt-get >/dev/null && [ "$(id -u)" -eq 0 ]; }; then
    echo "Wine is not installed"
  elif [ ! -f "$cache/ready" ] && ! command -v micromamba >/dev/null; then
    echo "micromamba, which fetches the Windows SDK, is not installed"
  fi
}

# Go programs, TypeScript's checker among them, take random bytes from a DLL that Wine 8 lacks. Wine has the same
# function under an older name, so a DLL that only forwards to it will do.
add_random_dll() {
  local dll=$drive_c/windows/system32/bcryptprimitives.dll linker=x86_64-w64-mingw32-ld
  [ ! -f "$dll" ] || return 0
  command -v $linker >/dev/null ||
    { apt-get update && apt-get install --yes --no-install-recommends binutils-mingw-w64-x86-64; }
  printf 'LIBRARY bcryptprimitives\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$cache/random.def"
  x86_64-w64-mingw32-as -o "$cache/empty.o" </dev/null
  $linker --shared --entry 0 -o "$dll" "$cache/empty.o" "$cache/random.def"
}

start_wine() {
  command -v wine >/dev/null || { apt-get update && apt-get install --yes --no-install-recommends wine wine64; }
  export WINEPREFIX=$cache/prefix WINEDEBUG=-all LC_ALL=C.UTF-8
  if [ ! -f "$cache/ready" ]; then
    rm -rf "$cache/sdk" "$WINEPREFIX"
    mkdir -p "$WINEPREFIX"
    micromamba create --yes --quiet --prefix "$cache/sdk" --platform win-64 --channel conda-forge "${windows_sdk[@]}"
    # The overrides keep Wine from downloading Mono and Gecko.
    WINEDLLOVERRIDES="mscoree=;mshtml=" wine wineboot --init </dev/null >/dev/null 2>&1
    wine winecfg -v win10 </dev/null >/dev/null 2>&1
    mv "$cache/sdk/dotnet" "$drive_c/Program Files/"
    wineserver --wait
    touch "$cache/ready"
  fi
  add_random_dll
  wineserver --persistent

  # Wine's own processes outlive the command that starts them, and would keep its output open.
  export WINEDLLOVERRIDES="mshtml="
  wine cmd /c exit </dev/null >/dev/null 2>&1

  # Without the first, restoring crashes the runtime under Wine.
  export DOTNET_EnableWriteXorExecute=0 MSBUILDDISABLENODEREUSE=1 UseSharedCompilation=false
  export DOTNET_GENERATE_ASPNET_CERTIFICATE=false DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE=true
  unset NUGET_PACKAGES DOTNET_ROOT
}

windotnet() { timeout 900 wine 'C:\Program Files\dotnet\dotnet.exe' "$@" </dev/null; }
