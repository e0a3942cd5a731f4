#!/usr/bin/env bash
# Packages the manifest, resources and assets of an android artifact, as Gradle would before it adds the code.
#   package-android.sh FOLDER APPLICATION_ID APK
set -euo pipefail
main="$1/src/main"
scratch="$(mktemp -d)"
trap 'rm -r "$scratch"' EXIT

sed "s/<manifest /<manifest package=\"$2\" /" "$main/AndroidManifest.xml" >"$scratch/AndroidManifest.xml"
aapt package -M "$scratch/AndroidManifest.xml" -S "$main/res" -A "$main/assets" --min-sdk-version 26 \
  -I /usr/share/android-framework-res/framework-res.apk -F "$3"
