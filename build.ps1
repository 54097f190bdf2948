#!/usr/bin/env pwsh
<#
.SYNOPSIS
Builds, tests, lints, measures or packs Ante, or makes its codecs for Java and C++ with the real SBE tool. The target
media-driver packs the adapter for the official Aeron.Client, and an ante that has it.

.DESCRIPTION
build.ps1 [build|test|lint|bench|pack|codecs|media-driver] [ARGUMENTS]

The arguments are passed on to the dotnet command, or to the benchmarks. For codecs, -SbeJar names the SBE tool's jar, and
-AgronaJar a jar that holds Agrona if the tool's does not. They are SBE_TOOL_JAR and AERON_JAR unless given.

.EXAMPLE
./build.ps1 bench --filter *Match*

.EXAMPLE
./build.ps1 codecs -SbeJar sbe-all.jar
#>

$ErrorActionPreference = 'Stop'

# Checked by hand, since Windows PowerShell lets a failed program pass whatever its preferences say.
function Invoke-Dotnet([string[]] $Arguments) {
    & dotnet $Arguments
    if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
}

function Stop-WithCause([string] $Cause) {
    [Console]::Error.WriteLine("build.ps1: $Cause")
    exit 2
}

# PowerShell makes two arguments of -p:Name=Value, and a list of a,b.
function Join-Words([object[]] $Given) {
    $start = ''
    foreach ($word in $Given) {
        if ($word -is [string] -and $word -match '^-[\w-]+:$') { $start = $word; continue }
        $start + ($word -join ',')
        $start = ''
    }
}

function Write-Codecs([string] $Caller) {
    if (-not $SbeJar) { Stop-WithCause 'name the SBE tool''s jar with -SbeJar or SBE_TOOL_JAR' }
    if (-not (Get-Command java -ErrorAction Ignore)) { Stop-WithCause 'the SBE tool needs Java 17 or later on the PATH' }
    $jars = @($SbeJar, $AgronaJar) | Where-Object { $_ } | ForEach-Object { [IO.Path]::Combine($Caller, $_) }
    $jars | Where-Object { -not (Test-Path -LiteralPath $_ -PathType Leaf) } | ForEach-Object { Stop-WithCause "${_}: no such file" }

    foreach ($language in 'Java', 'Cpp') {
        # Made aside, so that a failure keeps the last codecs and a success keeps none of a message that has gone.
        $folder = "artifacts/codecs/$($language.ToLowerInvariant())"
        Remove-Item "$folder.new" -Recurse -ErrorAction Ignore
        & java @(
            '--add-opens', 'java.base/jdk.internal.misc=ALL-UNNAMED', '-cp', ($jars -join [IO.Path]::PathSeparator),
            "-Dsbe.target.language=$language", "-Dsbe.output.dir=$folder.new", '-Dsbe.validation.stop.on.error=true',
            '-Dsbe.validation.warnings.fatal=true', '-Dsbe.decode.unknown.enum.values=true',
            'uk.co.real_logic.sbe.SbeTool', 'schemas/ante.xml')
        if ($LASTEXITCODE -ne 0) { Stop-WithCause 'the SBE tool failed. If it lacks org.agrona, name a jar that has it with -AgronaJar' }
        Remove-Item $folder -Recurse -ErrorAction Ignore
        Move-Item "$folder.new" $folder
        Write-Output "wrote $folder"
    }
}

# Read by hand, since declared parameters would take dotnet's -a, -e, -o, -p, -r, -s, -t and -v for abbreviations of their own.
$targets = 'build', 'test', 'lint', 'bench', 'pack', 'codecs', 'media-driver'
$usage = "build.ps1 [$($targets -join '|')] [ARGUMENTS]"
$named = @{ Target = $null; SbeJar = $env:SBE_TOOL_JAR; AgronaJar = $env:AERON_JAR }
$Rest = @()
$words = @(Join-Words $args)
for ($place = 0; $place -lt $words.Count; $place++) {
    if ($words[$place] -match '^-(Target|SbeJar|AgronaJar)(?::(.+))?$') {
        $named[$Matches[1]] = if ($Matches[2]) { $Matches[2] } else { $words[++$place] }
    }
    elseif (-not $named.Target -and $Rest.Count -eq 0 -and $words[$place] -notlike '-*') { $named.Target = $words[$place] }
    else { $Rest += $words[$place] }
}

if ($words.Count -eq 1 -and $words[0] -in 'help', '--help', '-h') { Write-Output "usage: $usage"; exit 0 }
$Target = if ($named.Target) { $named.Target } else { 'build' }
if ($Target -notin $targets) { Stop-WithCause "there is no target ""$Target"". The targets are $($targets -join ', ')." }
$SbeJar, $AgronaJar = $named.SbeJar, $named.AgronaJar

$caller = $PWD.ProviderPath
Push-Location $PSScriptRoot
try {
    switch ($Target) {
        'build' { Invoke-Dotnet (@('build', '-c', 'Release') + $Rest) }
        'test' { Invoke-Dotnet (@('test', '-c', 'Release') + $Rest) }
        'lint' {
            # The build runs the analyzers, and makes the codec generator that the formatter needs.
            Invoke-Dotnet @('build')
            Invoke-Dotnet (@('format', '--verify-no-changes', '--no-restore') + $Rest)
        }
        'bench' {
            if ($Rest.Count -eq 0) { $Rest = @('--filter=*') }

            # A pattern that stands alone would be replaced by the names of the files that match it.
            $Rest = ($Rest -join "`n").Replace("--filter`n", '--filter=') -split "`n"
            Invoke-Dotnet (@('run', '--project', 'perf/Ante.Benchmarks', '-c', 'Release', '--') + $Rest)
        }
        'pack' { Invoke-Dotnet (@('pack', '-c', 'Release', '-o', 'artifacts/packages') + $Rest) }
        'media-driver' {
            foreach ($project in 'engine/Ante.MediaDriver', 'engine/Ante.Cli') {
                Invoke-Dotnet (@('pack', $project, '-c', 'Release', '-o', 'artifacts/media-driver', '-p:MediaDriver=true') + $Rest)
            }
        }
        'codecs' { Write-Codecs $caller }
    }
}
finally {
    Pop-Location
}
