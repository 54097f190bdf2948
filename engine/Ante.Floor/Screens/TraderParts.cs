namespace Ante.Floor.Screens;

/// <summary>The handheld: who the member is, the chosen series' books, his orders and fills, and the windows.</summary>
internal sealed class TraderParts(Picture picture, Desk desk, MarketParts market)
{
    private MemberLine? Self => desk.Standing.Members.Find(member => member.Name == desk.Name);

    /// <summary>The class on his screen, if he is in its crowd. A firm never is.</summary>
    private string? Crowd =>
        desk.Standing.IsSupervisor || Self?.Role == Role.Broker
        || desk.Standing.SeatOf(desk.Name, market.Class?.Name)?.Status == AssignmentStatus.Assigned
            ? market.Class?.Name
            : null;

    public object Me() => new
    {
        desk.Name,
        Role = desk.Standing.Seats.Exists(seat => seat.Member == desk.Name && seat.Role == Role.Specialist) ? Role.Specialist.Word()
            : Self?.Role?.Word() ?? desk.Name,
        IsKilled = Self?.IsKilled == true,
        Seat = desk.Standing.SeatOf(desk.Name, market.Class?.Name),
    };

    public object Books()
    {
        var view = market.Chosen is { } series ? desk.Views.BooksOf(series.Id) : null;
        return new { Series = market.Chosen?.Id, view?.Refusal, Lines = view?.Books ?? [] };
    }

    public object Orders() => new
    {
        desk.Views.Orders.Refusal,
        Lines = desk.Views.Orders.Orders.Values.Reverse().Select(order => Show(order, picture)).ToList(),
    };

    public object Fills() => desk.Blotter.Fills.NewestFirst
        .Select(fill => new
        {
            fill.Number,
            fill.Time,
            Label = picture.Board.LabelOf(fill.Series),
            fill.Side,
            fill.Size,
            fill.Price,
            fill.Source,
        })
        .ToList();

    public object Notices() => desk.Notices.NewestFirst.ToList();

    public object Windows() => picture.Windows.Opened.For(desk.Name, Crowd, areAllocated: false)
        .Select(window => Show(window, picture, onlyOf: desk.Standing.IsSupervisor ? null : desk.Name))
        .ToList();

    public object Splits() =>
        picture.Windows.Allocated.For(desk.Name, Crowd, areAllocated: true).Select(window => Show(window, picture, onlyOf: null)).ToList();

    public static object Show(OrderLine order, Picture picture) => new
    {
        Owner = order.Owner.ToString(),
        Id = order.Id.ToString(),
        Series = MarketParts.Named(picture.Board.Find(order.Series)),
        order.Side,
        order.Price,
        order.Size,
        order.Origin,
        order.Waits,
        order.TimeInForce,
        order.Stop,
        order.AssistAt,
    };

    /// <param name="onlyOf">While claims can still be made, a participant sees no other's.</param>
    public static object Show(WindowStory window, Picture picture, string? onlyOf) => new
    {
        window.Number,
        Series = MarketParts.Named(picture.Board.Find(window.Series)),
        window.Side,
        window.Price,
        window.Pool,
        window.OpenedAt,
        window.ClosesAt,
        window.DueAt,
        Shares = window.Shares
            .Where(share => onlyOf is null || share.Key == onlyOf)
            .Select(share => new
            {
                Member = share.Key,
                share.Value.Claim,
                share.Value.Won,
                Basis = share.Value.Basis.ToDictionary(part => part.Rule, part => part.Size),
            })
            .ToList(),
    };
}
