using Ante.Benchmarks;
using BenchmarkDotNet.Running;

if (args is ["quotes", ..])
    return QuoteRate.Run(args[1..]);

var summaries = BenchmarkSwitcher.FromAssembly(typeof(QuoteRate).Assembly).Run(args).ToList();
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
