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
