using Ante.Reports;

namespace Ante.Floor.Screens;

/// <summary>What the operator and Floor Officials see: members and their limits, halts, what waits for approval, and the rates.</summary>
internal sealed class ControlParts(Picture picture, View standing)
{
    private const int MaxLines = 200;

    public object Control() => new
    {
        standing.Members,
        standing.Seats,
        Assists = standing.Classes
            .Where(each => each.Value is { ApprovalDueAt: not null } or { IsUnapproved: true })
            .Select(each => new { ClassName = each.Key, each.Value.ApprovalDueAt })
            .ToList(),
        Rulings = picture.Rulings
            .Take(MaxLines)
            .Select(each => new
            {
                each.Key.Trade,
                Buyer = each.Key.Buyer.ToString(),
                Label = picture.Board.LabelOf(each.Value.Series),
                each.Value.Size,
                each.Value.Price,
            })
            .ToList(),
        Halted = picture.Board.Halted.Count,
        Halts = picture.Board.Halted.Values
            .Take(MaxLines)
            .Select(each => new { Series = MarketParts.Named(each), each.Class.Model })
            .ToList(),
        Reports = ReportKind.All.Select(kind => new { kind.Name, kind.Summary }).ToList(),
    };
}
