namespace Ante.Fix.Messages;

/// <summary>Reads what a NewOrderSingle or an OrderCancelReplaceRequest asks for.</summary>
internal static class TermsReader
{
    // To pass over one of these would trade the order in a way that its sender ruled out.
    private static readonly (int Tag, string Name)[] Unsupported =
    [
        (Tags.MinQty, "MinQty"), (Tags.MaxFloor, "MaxFloor"), (Tags.MaxShow, "MaxShow"), (Tags.EffectiveTime, "EffectiveTime"),
        (Tags.ExpireTime, "ExpireTime"), (Tags.ExpireDate, "ExpireDate"), (Tags.PegOffsetValue, "PegOffsetValue"),
        (Tags.DiscretionInst, "DiscretionInst"), (Tags.CashOrderQty, "CashOrderQty"),
    ];

    /// <summary>Enough of a message, however wrong, for the report that refuses it.</summary>
    public static Terms Echo(Message message) => new()
    {
        Symbol = message.Get(Tags.Symbol) ?? "[N/A]",
        Series = "",
        Side = message.GetChar(Tags.Side),
        Quantity = message.GetNumber(Tags.OrderQty) is <= int.MaxValue and var quantity ? (int)quantity : 0,
        Account = message.Get(Tags.Account),
    };

    /// <param name="before">For a replace: it keeps the time in force, capacity, account and position effect that it does not give.</param>
    /// <exception cref="RefusalException">The order is not sound, or not one that the exchange has.</exception>
    public static Terms Read(Message message, Terms? before = null)
    {
        RefuseUnsupported(message);
        var type = message.GetChar(Tags.OrdType);
        var (origin, capacity) = CapacityIn(message) ?? (before?.Origin ?? Origin.Customer, before?.Capacity ?? 'A');
        return Echo(message) with
        {
            Series = Instruments.Read(message),
            Quantity = message.GetAmount(Tags.OrderQty) is >= 1 and <= Schema.MaxSize and var size && decimal.IsInteger(size)
                ? (int)size
                : throw new RefusalException(RefusalCode.BadQuantity, "OrderQty (38) must be a whole number from 1 to 999,999"),
            Price = PriceIn(message, Tags.Price, "Price", isNeeded: type is '2' or '4' or 'B'),
            StopPrice = PriceIn(message, Tags.StopPx, "StopPx", isNeeded: type is '3' or '4'),
            TimeInForce = TimeInForceIn(message, isOnClose: type is '5' or 'B') ?? before?.TimeInForce ?? TimeInForce.Day,
            Origin = origin,
            Capacity = capacity,
            Account = message.Get(Tags.Account) ?? before?.Account,
            PositionEffect = message.Get(Tags.PositionEffect) ?? before?.PositionEffect,
        };
    }

    private static void RefuseUnsupported(Message message)
    {
        if (message.GetChar(Tags.Side) is not ('1' or '2' or '5' or '6'))
            throw NotTaken("Side (54) must be 1, 2, 5 or 6");
        if (message.GetChar(Tags.OrdType) is not ((>= '1' and <= '5') or 'B'))
            throw NotTaken("OrdType (40) must be 1, 2, 3, 4, 5 or B");
        if (message.Get(Tags.ExecInst) is not (null or "1" or "5"))
            throw NotTaken("ExecInst (18) may only be 1 or 5");
        if (Array.Find(Unsupported, field => message.IsSetField(field.Tag)) is (not 0 and var tag, var name))
            throw NotTaken($"{name} ({tag}) is not supported");
        if (message.Get(Tags.Account)?.Length > Limits.IdLength)
            throw new RefusalException(RefusalCode.Other, $"Account (1) has at most {Limits.IdLength} characters");
    }

    /// <summary>Many systems send a price of 0 where there is none.</summary>
    private static decimal? PriceIn(Message message, int tag, string name, bool isNeeded) => (message.GetAmount(tag), isNeeded) switch
    {
        (null or 0, false) => null,
        (_, false) => throw new RefusalException(RefusalCode.Other, $"this OrdType (40) takes no {name} ({tag})"),
        (null, true) => throw new RefusalException(RefusalCode.Other, $"this OrdType (40) needs {name} ({tag})"),
        ( > 0 and var dollars, true) when Price.TryFromDollars(dollars, out _) => dollars,
        _ => throw new RefusalException(RefusalCode.Other, $"{name} ({tag}): {RejectReason.BadPrice.Describe()}"),
    };

    private static TimeInForce? TimeInForceIn(Message message, bool isOnClose) => (message.Get(Tags.TimeInForce), isOnClose) switch
    {
        (null or "0", true) or ("7", _) => TimeInForce.Close,
        (_, true) => throw NotTaken("an order on the close takes TimeInForce (59) 0 or 7"),
        (null, _) => null,
        ("0", _) => TimeInForce.Day,
        ("1", _) => TimeInForce.Gtc,
        ("3", _) => TimeInForce.Ioc,
        ("4", _) => TimeInForce.Fok,
        _ => throw NotTaken("TimeInForce (59) must be 0, 1, 3, 4 or 7"),
    };

    /// <summary>A customer has priority, so the order is a customer's only if no field says otherwise.</summary>
    private static (Origin, char)? CapacityIn(Message message)
    {
        var (capacity, customerOrFirm) = (message.Get(Tags.OrderCapacity)?[0], message.Get(Tags.CustomerOrFirm));
        var isMaker = message.Get(Tags.OrderRestrictions)?.Split(' ').Contains("5") == true;
        var isFirm = isMaker || capacity is not (null or 'A' or 'I');
        return customerOrFirm switch
        {
            not (null or "0" or "1") => throw NotTaken("CustomerOrFirm (204) must be 0 or 1"),
            "0" when isFirm => throw NotTaken("CustomerOrFirm (204) contradicts OrderCapacity (528) or OrderRestrictions (529)"),
            _ when isMaker => (Origin.MarketMaker, capacity ?? 'P'),
            _ when isFirm || customerOrFirm == "1" => (Origin.BrokerDealer, capacity is null ? 'P' : isFirm ? capacity.Value : 'W'),
            null when capacity is null => null,
            _ => (Origin.Customer, capacity ?? 'A'),
        };
    }

    private static RefusalException NotTaken(string why) => new(RefusalCode.Unsupported, why);
}
