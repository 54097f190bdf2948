#!/usr/bin/env pwsh
<#
.SYNOPSIS
Builds, tests, lints, measures or packs Ante.

.EXAMPLE
./build.ps1 bench --filter *Match*
#>
param(
    [Parameter(Position = 0)]
    [ValidateSet('build', 'test', 'lint', 'bench', 'pack')]
    [string] $Target = 'build',

    # Passed on to the dotnet command, or to the benchmarks.
    [Parameter(ValueFromRemainingArguments)]
    [string[]] $Rest = @()
)

$ErrorActionPreference = 'Stop'

# Checked by hand, since Windows PowerShell lets a failed program pass whatever its preferences say.
function Invoke-Dotnet([string[]] $Arguments) {
    & dotnet $Arguments
    if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
}

Push-Location $PSScriptRoot
try {
    switch ($Target) {
        'build' { Invoke-Dotnet (@('build', '-c', 'Release') + $Rest) }
        'test' { Invoke-Dotnet (@('test') + $Rest) }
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
    }
}
finally {
    Pop-Location
}
