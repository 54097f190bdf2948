using Ante.Load.Measuring;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Ante.Cli.Reports;

/// <summary>One line of a chart. A yardstick is dashed.</summary>
/// <param name="Hue">Lines that belong together share one.</param>
internal sealed record Line(string Name, int Hue, IEnumerable<(double X, double Y)> Points, bool IsYardstick = false);

/// <summary>The reports' few kinds of chart, in one style.</summary>
internal static class Charts
{
    // The library measures text at three quarters of the size that it writes, so the page's style sheet draws this as 12.
    private const int MeasuredFontSize = 16;

    private static readonly OxyColor Grid = OxyColor.Parse("#e3e7ec");

    // Okabe and Ito's colours, which people with any colour vision can tell apart.
    private static readonly OxyColor[] Hues =
        [.. "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #000000".Split(' ').Select(OxyColor.Parse)];

    /// <summary>Each further nine of a percentile gets the same width.</summary>
    public static Line Curve(string name, int hue, Percentiles latency, bool isYardstick = false) =>
        new(name, hue, latency.Curve.Select(point => (-Math.Log10(1 - (point.Percentile / 100)), point.Us)), isYardstick);

    public static PlotModel ByPercentile(string title, IEnumerable<Line> curves) => Lines(
        title,
        new LinearAxis { Title = "percentile", MajorStep = 1, Maximum = 4.2, LabelFormatter = PercentileOf },
        Microseconds(),
        curves,
        MarkerType.None);

    public static PlotModel ByRate(string title, string unit, IEnumerable<Line> lines) =>
        Lines(title, new LinearAxis { Title = unit, Minimum = 0, LabelFormatter = Short }, Microseconds(), lines, MarkerType.Circle);

    public static PlotModel OverTime(string title, string unit, IEnumerable<Line> lines) => Lines(
        title,
        new LinearAxis { Title = "seconds" },
        new LinearAxis { Title = unit, Minimum = 0, LabelFormatter = Short },
        lines,
        MarkerType.None);

    /// <summary>A bar for each row, from the top, with a part for each kind.</summary>
    public static PlotModel Bars(string title, string unit, string[] kinds, IEnumerable<(string Name, double[] Parts)> rows)
    {
        var (chart, all) = (Empty(title), rows.ToList());
        var names = new CategoryAxis { Position = AxisPosition.Left, GapWidth = 0.4, TickStyle = TickStyle.None };
        (names.StartPosition, names.EndPosition) = (1, 0);
        names.Labels.AddRange(all.Select(row => row.Name));
        chart.Axes.Add(names);
        chart.Axes.Add(Styled(new LinearAxis { Title = unit, Minimum = 0, LabelFormatter = Short }, AxisPosition.Bottom));
        foreach (var (kind, name) in kinds.Index())
        {
            var bars = new BarSeries { Title = kinds.Length > 1 ? name : null, IsStacked = true, FillColor = Hues[kind] };
            bars.Items.AddRange(all.Select(row => new BarItem(row.Parts[kind])));
            chart.Series.Add(bars);
        }

        return chart;
    }

    private static string PercentileOf(double nines) => $"{100 - Math.Pow(10, 2 - nines):0.##}";

    private static string Short(double value) =>
        value >= 1e6 ? $"{value / 1e6:0.##}M" : value >= 1e4 ? $"{value / 1e3:0.##}k" : $"{value:0.##}";

    private static LogarithmicAxis Microseconds() => new() { Title = "microseconds", LabelFormatter = Short, MinimumPadding = 0.05 };

    private static PlotModel Lines(string title, Axis across, Axis up, IEnumerable<Line> lines, MarkerType marker)
    {
        var chart = Empty(title);
        chart.Axes.Add(Styled(across, AxisPosition.Bottom));
        chart.Axes.Add(Styled(up, AxisPosition.Left));
        foreach (var line in lines)
        {
            var hue = Hues[line.Hue % Hues.Length];
            var mark = line.IsYardstick ? MarkerType.None : marker;
            var drawn = new LineSeries { Title = line.Name, Color = hue, MarkerFill = hue, MarkerType = mark };
            (drawn.LineStyle, drawn.StrokeThickness) = line.IsYardstick ? (LineStyle.Dash, 1.2) : (LineStyle.Solid, 2);
            drawn.Points.AddRange(
                line.Points.Where(point => point.Y > 0).OrderBy(point => point.X).Select(point => new DataPoint(point.X, point.Y)));
            chart.Series.Add(drawn);
        }

        return chart;
    }

    private static PlotModel Empty(string title) => new()
    {
        Title = title,
        DefaultFont = "Arial",
        DefaultFontSize = MeasuredFontSize,
        TextColor = OxyColor.Parse("#1c2430"),
        PlotAreaBorderColor = Grid,
        Legends =
        {
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendSymbolLength = 22,
                LegendFontSize = MeasuredFontSize,
                LegendItemSpacing = 20,
                LegendLineSpacing = 3,
            },
        },
    };

    private static Axis Styled(Axis axis, AxisPosition position)
    {
        (axis.Position, axis.MajorGridlineStyle, axis.MajorGridlineColor) = (position, LineStyle.Solid, Grid);
        (axis.TickStyle, axis.MaximumPadding, axis.AxisTitleDistance) = (TickStyle.None, 0.06, 10);
        return axis;
    }
}
