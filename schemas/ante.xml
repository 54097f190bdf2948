<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="ante.codecs" id="2004" version="1"
                   byteOrder="littleEndian" description="The Ante options exchange. One Aeron message holds one SBE message.">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint16"/>
    </composite>
    <composite name="varBytes">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0"/>
    </composite>
    <composite name="varText">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>

    <type name="Price" primitiveType="int32" description="Ten-thousandths of a dollar."/>
    <type name="Timestamp" primitiveType="int64" description="Nanoseconds since 1970-01-01 00:00 UTC."/>
    <type name="Day" primitiveType="int32" description="A date, as days since 1970-01-01."/>
    <type name="MemberId" primitiveType="uint16" description="A member's number, given at admission. The operator is 0."/>
    <type name="ClassId" primitiveType="uint16" description="A class's number, given at listing, from 0."/>
    <type name="SeriesId" primitiveType="int32" description="A series' number, given at listing, from 0."/>
    <type name="MemberName" primitiveType="char" length="16" characterEncoding="US-ASCII" description="A member's name."/>
    <type name="ClassName" primitiveType="char" length="8" characterEncoding="US-ASCII" description="A class's name."/>
    <type name="SeriesName" primitiveType="char" length="24" characterEncoding="US-ASCII"
          description="An OCC symbol with no padding, or an alias."/>
    <type name="Account" primitiveType="char" length="16" characterEncoding="US-ASCII" description="A firm's own name for a customer."/>
    <type name="OrderId" primitiveType="char" length="32" characterEncoding="US-ASCII"
          description="The sender's own name for an order: printable ASCII with no space or #."/>

    <composite name="EventHeader" description="Starts every private event.">
      <type name="number" primitiveType="int64" description="Counts the member's events, from 1."/>
      <ref name="time" type="Timestamp"/>
      <ref name="member" type="MemberId"/>
    </composite>
    <composite name="Level" description="A price and the total size there. Both are 0 when the side is empty.">
      <ref name="price" type="Price"/>
      <type name="size" primitiveType="int64"/>
    </composite>

    <set name="SessionOptions" encodingType="uint8">
      <choice name="Feed" description="Also send the public feed, after a snapshot.">0</choice>
      <choice name="WatchOnly" description="Sends no commands, so it does not displace the member's trading session.">1</choice>
      <choice name="Audit" description="Operator only: also send a copy of every member's events.">2</choice>
      <choice name="Alongside" sinceVersion="1" description="Watch-only, but may send commands that have negative numbers.">3</choice>
      <choice name="SharedFeed" sinceVersion="1" description="With Feed: after its snapshot, go on in the shared feed.">4</choice>
    </set>

    <enum name="Side" encodingType="int8">
      <validValue name="Buy">1</validValue>
      <validValue name="Sell">-1</validValue>
    </enum>
    <enum name="Origin" encodingType="uint8">
      <validValue name="Customer">0</validValue>
      <validValue name="BrokerDealer">1</validValue>
      <validValue name="MarketMaker">2</validValue>
    </enum>
    <enum name="TimeInForce" encodingType="uint8">
      <validValue name="Day">0</validValue>
      <validValue name="Gtc" description="Good till cancelled.">1</validValue>
      <validValue name="Ioc" description="Immediate or cancel.">2</validValue>
      <validValue name="Fok" description="Fill or kill.">3</validValue>
      <validValue name="Close" description="At the close.">4</validValue>
    </enum>
    <enum name="Role" encodingType="uint8">
      <validValue name="Firm">0</validValue>
      <validValue name="Trader">1</validValue>
      <validValue name="Specialist">2</validValue>
      <validValue name="Maker" description="A participant of a price-time or montage class.">3</validValue>
      <validValue name="Broker" sinceVersion="1" description="A floor broker: a firm that also stands in the crowd.">4</validValue>
      <validValue name="Official" sinceVersion="1" description="A Floor Official.">5</validValue>
      <validValue name="Exchange" sinceVersion="1" description="Another exchange, over the Linkage.">6</validValue>
      <validValue name="Governor" sinceVersion="1"
                  description="A Floor Governor: a Floor Official with more say over Auto-Ex.">7</validValue>
    </enum>
    <enum name="MarketModel" encodingType="uint8">
      <validValue name="Ante">0</validValue>
      <validValue name="PriceTime">1</validValue>
      <validValue name="AutoEx" sinceVersion="1">2</validValue>
      <validValue name="Montage" sinceVersion="1">3</validValue>
    </enum>
    <enum name="ClassKind" encodingType="uint8">
      <validValue name="Equity">0</validValue>
      <validValue name="Etf">1</validValue>
      <validValue name="Index">2</validValue>
      <validValue name="Share">3</validValue>
    </enum>
    <enum name="Sharing" encodingType="uint8">
      <validValue name="Blend">0</validValue>
      <validValue name="Equal">1</validValue>
      <validValue name="ProRata">2</validValue>
    </enum>
    <enum name="SeriesState" encodingType="uint8">
      <validValue name="PreOpen">0</validValue>
      <validValue name="Open">1</validValue>
      <validValue name="Manual">2</validValue>
      <validValue name="Halted">3</validValue>
      <validValue name="Closed">4</validValue>
      <validValue name="Delisted">5</validValue>
    </enum>
    <enum name="TradeKind" encodingType="uint8">
      <validValue name="AutoMatch">0</validValue>
      <validValue name="PriceMatch">1</validValue>
      <validValue name="PriceImprovement">2</validValue>
      <validValue name="Execution" description="The specialist executed an order in the Display Book.">3</validValue>
      <validValue name="Take" description="A participant took booked orders, so a window is open at this price.">4</validValue>
      <validValue name="Opening">5</validValue>
      <validValue name="Closing">6</validValue>
      <validValue name="Crowd" sinceVersion="1"
                  description="An order of size, traded by voice. The next three are open outcry too.">7</validValue>
      <validValue name="Complex" sinceVersion="1" description="One leg of a crowd trade.">8</validValue>
      <validValue name="Facilitation" sinceVersion="1">9</validValue>
      <validValue name="Solicited" sinceVersion="1">10</validValue>
      <validValue name="Linkage" sinceVersion="1" description="An order from another exchange matched here.">11</validValue>
      <validValue name="Away" sinceVersion="1"
                  description="Another exchange filled an order sent from here, and printed it too.">12</validValue>
      <validValue name="AutoEx" sinceVersion="1" description="The wheel took the other side.">13</validValue>
      <validValue name="Delivery" sinceVersion="1" description="An ECN accepted what was delivered to it.">14</validValue>
    </enum>
    <enum name="DisplayReason" encodingType="uint8">
      <validValue name="NoMarket">0</validValue>
      <validValue name="Betters">1</validValue>
      <validValue name="Size">2</validValue>
      <validValue name="Inverted">3</validValue>
      <validValue name="Away">4</validValue>
      <validValue name="Remainder">5</validValue>
      <validValue name="Origin" sinceVersion="1">6</validValue>
      <validValue name="Thin" sinceVersion="1">7</validValue>
      <validValue name="Spread" sinceVersion="1">8</validValue>
      <validValue name="Off" sinceVersion="1">9</validValue>
      <validValue name="Booked" sinceVersion="1">10</validValue>
      <validValue name="SpeedBump" sinceVersion="1">11</validValue>
    </enum>
    <enum name="CancelReason" encodingType="uint8">
      <validValue name="User">0</validValue>
      <validValue name="Ioc">1</validValue>
      <validValue name="Fok">2</validValue>
      <validValue name="Locks">3</validValue>
      <validValue name="Expired">4</validValue>
      <validValue name="MassCancel">5</validValue>
      <validValue name="Disconnect">6</validValue>
      <validValue name="KillSwitch">7</validValue>
      <validValue name="SelfTrade">8</validValue>
      <validValue name="Unassigned" sinceVersion="1" description="The trader's assignment was suspended or ended.">9</validValue>
    </enum>
    <enum name="PullReason" encodingType="uint8">
      <validValue name="Purge">0</validValue>
      <validValue name="Disconnect">1</validValue>
      <validValue name="KillSwitch">2</validValue>
      <validValue name="Risk">3</validValue>
      <validValue name="Specialist" description="The specialist whom he had joined was pulled.">4</validValue>
      <validValue name="SelfTrade">5</validValue>
      <validValue name="Budget" description="His update was refused by a quote budget.">6</validValue>
      <validValue name="RateLimit" description="His update was refused by his message rate limit.">7</validValue>
      <validValue name="Absent" sinceVersion="1" description="The trader left the post.">8</validValue>
      <validValue name="Unassigned" sinceVersion="1" description="The trader's assignment was suspended or ended.">9</validValue>
    </enum>
    <enum name="BudgetScope" encodingType="uint8">
      <validValue name="Venue">0</validValue>
      <validValue name="Class">1</validValue>
      <validValue name="Member">2</validValue>
    </enum>
    <enum name="CancelOnDisconnect" encodingType="uint8">
      <validValue name="Off">0</validValue>
      <validValue name="Quotes">1</validValue>
      <validValue name="Day" description="Quotes, and orders that are not good till cancelled.">2</validValue>
      <validValue name="All" description="Quotes and all orders.">3</validValue>
    </enum>
    <enum name="SelfTradeRule" encodingType="uint8">
      <validValue name="Off">0</validValue>
      <validValue name="CancelIncoming">1</validValue>
      <validValue name="CancelResting">2</validValue>
      <validValue name="CancelBoth">3</validValue>
    </enum>
    <enum name="RiskMeasure" encodingType="uint8">
      <validValue name="Trades">0</validValue>
      <validValue name="Contracts">1</validValue>
      <validValue name="Percent">2</validValue>
    </enum>
    <enum name="BookEntryKind" encodingType="uint8">
      <validValue name="Quote">0</validValue>
      <validValue name="Booked" description="An order in the Central Book.">1</validValue>
      <validValue name="Display" description="An order in the Display Book.">2</validValue>
      <validValue name="Close" sinceVersion="1" description="From the cutoff, an order that is held for the close.">3</validValue>
    </enum>
    <enum name="OrderWait" encodingType="uint8" description="Where a live order is.">
      <validValue name="Booked">0</validValue>
      <validValue name="Display">1</validValue>
      <validValue name="Held" description="A stop, or for a rotation.">2</validValue>
      <validValue name="Away" description="At another exchange or an ECN.">3</validValue>
    </enum>
    <enum name="ListingAction" encodingType="uint8">
      <validValue name="List">0</validValue>
      <validValue name="Change" description="The settings that are given change in a class that is listed.">1</validValue>
    </enum>
    <enum name="BrokerAccess" encodingType="uint8">
      <validValue name="Direct" description="Floor brokers take and claim by themselves.">0</validValue>
      <validValue name="ByHand" description="Only in a series that the specialist has disengaged for them.">1</validValue>
    </enum>
    <enum name="Cross" encodingType="uint8">
      <validValue name="None">0</validValue>
      <validValue name="Facilitation" description="The first of the crowd is the order's own firm.">1</validValue>
      <validValue name="Solicited" description="The first of the crowd was solicited for the order.">2</validValue>
    </enum>
    <enum name="LinkageOutcome" encodingType="uint8">
      <validValue name="Filled">0</validValue>
      <validValue name="PartlyFilled">1</validValue>
      <validValue name="Refused">2</validValue>
      <validValue name="TimedOut">3</validValue>
    </enum>
    <enum name="AssistState" encodingType="uint8">
      <validValue name="On">0</validValue>
      <validValue name="Off" description="An approval is due in three minutes.">1</validValue>
      <validValue name="Approved">2</validValue>
      <validValue name="Unapproved" description="The three minutes have passed.">3</validValue>
      <validValue name="ApprovedLate">4</validValue>
    </enum>
    <enum name="AssistGround" encodingType="uint8">
      <validValue name="Influx" description="An unusual influx of orders.">0</validValue>
      <validValue name="Gap" description="A move of the underlying that would gap prices.">1</validValue>
      <validValue name="Unusual" description="Other unusual circumstances.">2</validValue>
    </enum>
    <enum name="AssignmentRequest" encodingType="uint8">
      <validValue name="Apply">0</validValue>
      <validValue name="Appeal" description="Against a denial, a suspension or an ending.">1</validValue>
    </enum>
    <enum name="AssignmentAction" encodingType="uint8">
      <validValue name="Deny">0</validValue>
      <validValue name="Suspend">1</validValue>
      <validValue name="Reinstate">2</validValue>
      <validValue name="Unassign">3</validValue>
      <validValue name="Incumbent" description="Attests to the year in the class that guarantees an assignment.">4</validValue>
    </enum>
    <enum name="AssignmentStatus" encodingType="uint8">
      <validValue name="Applied">0</validValue>
      <validValue name="Appealed">1</validValue>
      <validValue name="Incumbent">2</validValue>
      <validValue name="Assigned">3</validValue>
      <validValue name="Denied">4</validValue>
      <validValue name="Suspended">5</validValue>
      <validValue name="Ended">6</validValue>
    </enum>
    <enum name="NullificationStatus" encodingType="uint8">
      <validValue name="Possible" description="To a buyer: the trade meets the three conditions.">0</validValue>
      <validValue name="Requested" description="To the buyer and the Floor Officials.">1</validValue>
      <validValue name="Nullified" description="To each party, with its own part.">2</validValue>
      <validValue name="Stands" description="To the buyer.">3</validValue>
    </enum>
    <enum name="MakerSort" encodingType="uint8">
      <validValue name="Automatic">0</validValue>
      <validValue name="Fee" description="Automatic, and charges an access fee.">1</validValue>
      <validValue name="Delivery" description="An ECN to which orders are delivered.">2</validValue>
    </enum>
    <enum name="SaleMark" encodingType="uint8">
      <validValue name="Long">0</validValue>
      <validValue name="Short">1</validValue>
      <validValue name="Exempt" description="Short, and exempt from the short sale rule.">2</validValue>
    </enum>
    <enum name="AutoExAction" encodingType="uint8">
      <validValue name="Off"
                  description="The specialist, with a Floor Governor or two Floor Officials, finds quotes unreliable.">0</validValue>
      <validValue name="On">1</validValue>
      <validValue name="Resize" description="A Floor Governor's temporary size.">2</validValue>
      <validValue name="Restore" description="Ends that.">3</validValue>
    </enum>
    <enum name="PetitionStatus" encodingType="uint8">
      <validValue name="Asked">0</validValue>
      <validValue name="Granted">1</validValue>
      <validValue name="GrantedOnTerms" description="With other settings than were asked for, or more.">2</validValue>
      <validValue name="Dismissed">3</validValue>
    </enum>
    <enum name="MoveStep" encodingType="uint8">
      <validValue name="Freeze" description="Where it is: closes the class, whose good-till-cancelled orders stay.">0</validValue>
      <validValue name="Show" description="Answered by a ClassMoving, and for a frozen class a SetUpPart for each part.">1</validValue>
      <validValue name="Receive" description="Where it goes: a class with no series yet stays closed while it is filled.">2</validValue>
      <validValue name="Release" description="Gives up a frozen class, or one that is being received, and frees its names.">3</validValue>
      <validValue name="Resume" description="Lets a frozen class, or one that has been received, trade here.">4</validValue>
    </enum>
    <enum name="MoveStage" encodingType="uint8">
      <validValue name="Settled">0</validValue>
      <validValue name="Leaving">1</validValue>
      <validValue name="Arriving">2</validValue>
      <validValue name="Gone">3</validValue>
    </enum>
    <enum name="LogoutReason" encodingType="uint8">
      <validValue name="Requested" description="the member logged out">0</validValue>
      <validValue name="Displaced" description="the member logged on elsewhere">1</validValue>
      <validValue name="TooSlow" description="the member did not read its events fast enough">2</validValue>
      <validValue name="Disconnected" description="the connection was lost">3</validValue>
      <validValue name="ServerStopping" description="the server is stopping">4</validValue>
      <validValue name="KeyRevoked" description="the member's key was changed or revoked">5</validValue>
      <validValue name="EventsUnreadable" description="the events to be resent are damaged or pruned">6</validValue>
    </enum>
    <enum name="RejectReason" encodingType="uint8">
      <validValue name="Malformed" description="the message is cut short, or a field holds no known value">1</validValue>
      <validValue name="UnknownMessage" description="the message is not one that a member sends">2</validValue>
      <validValue name="TooLong" description="the message is longer than 8,192 bytes">3</validValue>
      <validValue name="StaleNumber" description="the command's number is not above the last one">4</validValue>
      <validValue name="NotAllowed" description="not allowed for this member">5</validValue>
      <validValue name="UnknownMember" description="unknown member">6</validValue>
      <validValue name="UnknownClass" description="unknown class">7</validValue>
      <validValue name="UnknownSeries" description="unknown series">8</validValue>
      <validValue name="UnknownOrder" description="unknown order">9</validValue>
      <validValue name="BadName" description="the name or id is not well formed">10</validValue>
      <validValue name="Duplicate" description="the name or id is already in use">11</validValue>
      <validValue name="BadSetting" description="a setting is out of range">12</validValue>
      <validValue name="BadSize" description="a size must be from 1 to 999,999">13</validValue>
      <validValue name="BelowMinQuote" description="the size is below the class's min-quote">14</validValue>
      <validValue name="BadPrice" description="a price must be above 0 and at most 99,999.99, with up to four decimals">15</validValue>
      <validValue name="OffTick" description="the price is not on the class's ticks">16</validValue>
      <validValue name="CrossedQuote" description="the bid must be below the offer">17</validValue>
      <validValue name="NoOffer" description="the specialist must have an offer">18</validValue>
      <validValue name="FirmsOnly" description="only firms send an origin, or fok, close and stop orders">19</validValue>
      <validValue name="StopAtClose" description="an at-the-close order takes no stop price">20</validValue>
      <validValue name="NotOpen" description="the series is not open">21</validValue>
      <validValue name="AlreadyOpened" description="the series has already opened">22</validValue>
      <validValue name="Frozen" description="the series is frozen until the specialist names a price">23</validValue>
      <validValue name="Closed" description="the series is closed">24</validValue>
      <validValue name="PastCutoff" description="orders have stopped for the day">25</validValue>
      <validValue name="BeforeCutoff" description="the series cannot close before the cutoff">26</validValue>
      <validValue name="NotInDisplayBook" description="no such order is in a Display Book whose specialist is the sender">27</validValue>
      <validValue name="Marketable" description="only a limit order that is not marketable can be booked">28</validValue>
      <validValue name="NoPrice" description="the order does not reach the ABBO, or the away market is better">29</validValue>
      <validValue name="WouldLock" description="that price would leave the book locked or crossed">30</validValue>
      <validValue name="BadDate"
                  description="the day must be after the present one and before 2200, and its midnight must fall on it">31</validValue>
      <validValue name="Expired" description="the series has expired">32</validValue>
      <validValue name="Full" description="the exchange, or the member's share of it, is full">33</validValue>
      <validValue name="HasSpecialist" description="the class already has a specialist">34</validValue>
      <validValue name="BadTicks" description="the number of ticks must be from 1 to 1,000">35</validValue>
      <validValue name="Skipped" description="the command stopped the exchange, and the operator set it aside">36</validValue>
      <validValue name="RateLimited" description="the member is over its message rate limit">37</validValue>
      <validValue name="Killed" description="the operator's kill switch is on">38</validValue>
      <validValue name="RiskLimit" description="a risk limit was reached in this class, and has not been reset">39</validValue>
      <validValue name="AboveMaxSize" description="the size is above the member's max-size">40</validValue>
      <validValue name="OutsideCollar" description="the price is further through the NBBO than the member's collar">41</validValue>
      <validValue name="SpreadTooWide" description="the NBBO is wider than the member's max-spread for market orders">42</validValue>
      <validValue name="WrongModel" description="the class's market model has no such role or order">43</validValue>
      <validValue name="MemberBudget" description="the member is over its quote budget">44</validValue>
      <validValue name="ClassBudget" description="the class is over its quote budget">45</validValue>
      <validValue name="VenueBudget" description="the venue's quote budget has no room for this class">46</validValue>
      <validValue name="NotAssigned" sinceVersion="1" description="the trader is not assigned to the class, or is suspended">47</validValue>
      <validValue name="NotAtPost" sinceVersion="1" description="the trader is away from the post">48</validValue>
      <validValue name="NoChange" sinceVersion="1" description="that is so already">49</validValue>
      <validValue name="NothingPending" sinceVersion="1" description="nothing of that kind is waiting">50</validValue>
      <validValue name="Guaranteed" sinceVersion="1"
                  description="an incumbent cannot be denied in a class's first six months">51</validValue>
      <validValue name="NoBroker" sinceVersion="1" description="no floor broker is working an order in the series">52</validValue>
      <validValue name="NotDisengaged" sinceVersion="1"
                  description="the broker must be working the series, and it must be disengaged">53</validValue>
      <validValue name="DoesNotAddUp" sinceVersion="1" description="the shares must add up to what traded, in a leg's ratio">54</validValue>
      <validValue name="BeyondClaim" sinceVersion="1"
                  description="each share must be a different claimant's, and within his claim">55</validValue>
      <validValue name="BadLegs" sinceVersion="1"
                  description="a crowd trade has 1 to 16 legs, in different series of one class">56</validValue>
      <validValue name="BadCrowd" sinceVersion="1"
                  description="a crowd is 1 to 64 different participants and brokers, after a cross's firm">57</validValue>
      <validValue name="CrowdTooSmall" sinceVersion="1" description="the crowd's sizes do not cover the trade">58</validValue>
      <validValue name="NotThatOrder" sinceVersion="1"
                  description="the order must be a floor broker's or a trader's, or fit one in the Display Book">59</validValue>
      <validValue name="CustomerPriority" sinceVersion="1"
                  description="a booked customer's order has priority at that price">60</validValue>
      <validValue name="OutsideAbbo" sinceVersion="1" description="the price is outside the ABBO">61</validValue>
      <validValue name="TradesThrough" sinceVersion="1" description="the price trades through the away market">62</validValue>
      <validValue name="NoAwayQuote" sinceVersion="1" description="the order reaches no linked exchange that holds it up">63</validValue>
      <validValue name="SentAway" sinceVersion="1" description="the order is at another exchange, or an ECN">64</validValue>
      <validValue name="BadFill" sinceVersion="1" description="the fill is beyond the size or the price that was sent">65</validValue>
      <validValue name="ImmediateOnly" sinceVersion="1"
                  description="an exchange sends only ioc and fok limit orders, and an ECN rests none">66</validValue>
      <validValue name="HadBid" sinceVersion="1"
                  description="the sender has no such purchase today in a series that had no bid">67</validValue>
      <validValue name="NoOtherStrike" sinceVersion="1" description="no strike nearer the money was quoted no bid">68</validValue>
      <validValue name="BidFollowed" sinceVersion="1" description="the series had a bid after the trade">69</validValue>
      <validValue name="TooLate" sinceVersion="1" description="the time to ask has passed">70</validValue>
      <validValue name="BadCalendarDay" sinceVersion="1"
                  description="the day must be to come, or today for an early close that is to come">71</validValue>
      <validValue name="OutsideHours" sinceVersion="1" description="the market does not take that at this time of day">72</validValue>
      <validValue name="BadMarks" sinceVersion="1"
                  description="the order's marks do not fit its sender, its side or its time in force">73</validValue>
      <validValue name="TooManyToList" sinceVersion="1" description="more than 1,000 orders are live">74</validValue>
      <validValue name="NoPurchase" sinceVersion="1"
                  description="only a purchase is a no-bid trade, whose number is above 0">75</validValue>
      <validValue name="MaxTraders" sinceVersion="1" description="the class has its max-traders already">76</validValue>
      <validValue name="UnderlyingFirst" sinceVersion="1"
                  description="the underlying must open, or close, before its options">77</validValue>
      <validValue name="PilotEnded" sinceVersion="1" description="quote assist's pilot has ended in this class">78</validValue>
      <validValue name="NotEligible" sinceVersion="1" description="the ETF is not eligible for Auto-Ex">79</validValue>
      <validValue name="PartitionDown" sinceVersion="1" description="the partition cannot be reached, so nothing was sent">80</validValue>
      <validValue name="Unconfirmed" sinceVersion="1"
                  description="the partition was lost before it answered, so this may or may not have been done">81</validValue>
      <validValue name="PartlyDone" sinceVersion="1" description="it was done on some partitions, and not on all">82</validValue>
      <validValue name="Trading" sinceVersion="1"
                  description="each series must be closed, not yet open or, in price-time, halted, with no order away">83</validValue>
      <validValue name="Moving" sinceVersion="1" description="the class is moving to another partition">84</validValue>
      <validValue name="WrongStep" sinceVersion="1" description="the class is not at that step of a move">85</validValue>
      <validValue name="BadDirected" sinceVersion="1"
                  description="a directed order is a day or ioc limit order with no stop price, for another member">86</validValue>
    </enum>
  </types>

  <!-- Sessions: 1 to 17. -->

  <sbe:message name="Logon" id="1" description="The first message on a member's stream.">
    <field name="member" id="1" type="MemberName"/>
    <field name="nonce" id="2" type="Timestamp" description="The sender's clock, never used twice."/>
    <field name="nextEventNumber" id="3" type="int64" description="The first event wanted, or 0 for new ones only."/>
    <field name="responseStream" id="4" type="int32"/>
    <field name="responsePort" id="5" type="uint16" description="On the host that the logon came from."/>
    <field name="options" id="6" type="SessionOptions"/>
    <data name="signature" id="7" type="varBytes" description="HMAC-SHA256 of the header and the fields above."/>
  </sbe:message>
  <sbe:message name="LoggedOn" id="2" description="The first message on the response stream.">
    <field name="time" id="1" type="Timestamp" description="The exchange's clock."/>
    <field name="nextCommandNumber" id="2" type="int64"/>
    <field name="nextEventNumber" id="3" type="int64" description="Of the first event that this session will get."/>
    <field name="member" id="4" type="MemberId"/>
  </sbe:message>
  <sbe:message name="Logout" id="3" description="Ends the session after the commands before it."/>
  <sbe:message name="LoggedOut" id="4" description="The last message on the response stream.">
    <field name="reason" id="1" type="LogoutReason"/>
  </sbe:message>
  <sbe:message name="MessageRefused" id="5" description="A message did not reach the market. The session goes on.">
    <field name="commandNumber" id="1" type="int64" presence="optional" description="If one could be read."/>
    <field name="reason" id="2" type="RejectReason"/>
  </sbe:message>
  <sbe:message name="Ping" id="6" description="Passes through the whole exchange, behind the commands before it.">
    <field name="token" id="1" type="int64"/>
  </sbe:message>
  <sbe:message name="Pong" id="7" description="Follows every event, timers' too, up to its time.">
    <field name="token" id="1" type="int64"/>
    <field name="time" id="2" type="Timestamp"/>
  </sbe:message>
  <sbe:message name="RequestStatistics" id="8" description="Operator only. Like a ping, it is not journalled."/>
  <sbe:message name="Statistics" id="9" description="The server's totals since it started, and its memory now.">
    <field name="time" id="1" type="Timestamp"/>
    <field name="gatewayBusyNs" id="2" type="int64" description="Time in turns that found work, as for the next four."/>
    <field name="journalBusyNs" id="3" type="int64"/>
    <field name="processorBusyNs" id="4" type="int64"/>
    <field name="publisherBusyNs" id="5" type="int64"/>
    <field name="snapshotBusyNs" id="6" type="int64"/>
    <field name="processorBytesAllocated" id="7" type="int64"/>
    <field name="bytesAllocated" id="8" type="int64" description="By the whole process."/>
    <field name="collections" id="9" type="int64" description="Garbage collections."/>
    <field name="residentBytes" id="10" type="int64"/>
    <field name="naksSent" id="11" type="int64"/>
    <field name="datagramsResent" id="12" type="int64"/>
  </sbe:message>
  <sbe:message name="Nodes" id="17" sinceVersion="1" description="Follows LoggedOn at a cluster's leader.">
    <data name="text" id="1" type="varText" description="The words 'the nodes are', and each one's address after a space."/>
  </sbe:message>

  <!-- Inputs that only the server writes: 18 and 19. They have no number, get no answer, and are refused on the wire. -->

  <sbe:message name="MemberDisconnected" id="18" description="The sender's trading session ended without its asking."/>
  <sbe:message name="ExchangeRestarted" id="19" description="From the operator. It counts as a disconnect of every member."/>

  <!-- Members' commands: 20 to 59. Every command starts with its number, which must be above the sender's last. -->

  <sbe:message name="Quote" id="20"
               description="Replaces both sides of a participant's or an exchange's quote. An absent side has size 0.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="bidPrice" id="3" type="Price" presence="optional"/>
    <field name="bidSize" id="4" type="int32"/>
    <field name="offerPrice" id="5" type="Price" presence="optional"/>
    <field name="offerSize" id="6" type="int32"/>
  </sbe:message>
  <sbe:message name="MassQuote" id="21" description="That many quotes, in order, with one answer.">
    <field name="commandNumber" id="1" type="int64"/>
    <group name="quotes" id="2">
      <field name="series" id="3" type="SeriesId"/>
      <field name="bidPrice" id="4" type="Price" presence="optional"/>
      <field name="bidSize" id="5" type="int32"/>
      <field name="offerPrice" id="6" type="Price" presence="optional"/>
      <field name="offerSize" id="7" type="int32"/>
    </group>
  </sbe:message>
  <sbe:message name="Join" id="22" description="A trader joins the specialist's quote.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="size" id="3" type="int32"/>
  </sbe:message>
  <sbe:message name="NewOrder" id="23">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="price" id="4" type="Price" presence="optional" description="Absent for a market order."/>
    <field name="size" id="5" type="int32"/>
    <field name="stopPrice" id="6" type="Price" presence="optional"/>
    <field name="side" id="7" type="Side"/>
    <field name="timeInForce" id="8" type="TimeInForce"/>
    <field name="origin" id="9" type="Origin" presence="optional" description="Firms only. Absent means a customer."/>
  </sbe:message>
  <sbe:message name="CancelOrder" id="24">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="orderId" id="2" type="OrderId"/>
  </sbe:message>
  <sbe:message name="ReplaceOrder" id="25">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="price" id="3" type="Price" presence="optional" description="Absent for a market order."/>
    <field name="size" id="4" type="int32" description="The new open size."/>
  </sbe:message>
  <sbe:message name="ViewBooks" id="26" description="Anyone but a firm or an exchange asks for a series' two books.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="series" id="2" type="SeriesId"/>
  </sbe:message>
  <sbe:message name="OpenSeries" id="27" description="The specialist runs the opening rotation, or the operator ends a price-time halt.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="price" id="3" type="Price" presence="optional"/>
  </sbe:message>
  <sbe:message name="CloseSeries" id="28" description="The specialist runs the closing rotation.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="price" id="3" type="Price" presence="optional"/>
  </sbe:message>
  <sbe:message name="ExecuteOrder" id="29" description="The specialist executes an order in the Display Book.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="owner" id="2" type="MemberName"/>
    <field name="orderId" id="3" type="OrderId"/>
    <field name="all" id="4" type="uint8" description="1 if the participants also take what exceeds the size shown, else 0."/>
  </sbe:message>
  <sbe:message name="BookOrder" id="30" description="The specialist books an order in the Display Book.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="owner" id="2" type="MemberName"/>
    <field name="orderId" id="3" type="OrderId"/>
  </sbe:message>
  <sbe:message name="SetEmergencyQuote" id="31" description="The specialist sets a series' emergency quote parameters.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="ticks" id="3" type="int32"/>
    <field name="size" id="4" type="int32"/>
  </sbe:message>
  <sbe:message name="MassCancel" id="32" description="Cancels a member's orders, whatever the series' state or the time.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="member" id="2" type="MemberName" description="Empty for the sender. Only the operator names another."/>
    <field name="className" id="3" type="ClassName" description="Empty for all of the member's classes."/>
  </sbe:message>
  <sbe:message name="PurgeQuotes" id="33" description="Pulls a participant's quotes and joins, whatever the series' state.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="member" id="2" type="MemberName" description="Empty for the sender. Only the operator names another."/>
    <field name="className" id="3" type="ClassName" description="Empty for all of the member's classes."/>
  </sbe:message>
  <sbe:message name="SetProtections" id="34" description="An absent setting stays as it is, and 0 turns one off.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="member" id="2" type="MemberName" description="Empty for the sender. Only the operator names another."/>
    <field name="maxSize" id="3" type="int32" presence="optional" description="Of an order."/>
    <field name="collar" id="4" type="Price" presence="optional" description="How far through the NBBO a limit order may be priced."/>
    <field name="maxSpread" id="5" type="Price" presence="optional" description="The widest NBBO into which a market order may go."/>
    <field name="onDisconnect" id="6" type="CancelOnDisconnect" presence="optional"/>
    <field name="selfTrade" id="7" type="SelfTradeRule" presence="optional"/>
  </sbe:message>
  <sbe:message name="SetRiskLimits" id="35" description="Replaces a participant's limits, and starts the counts again. 0 is no limit.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="member" id="2" type="MemberName" description="Empty for the sender. Only the operator names another."/>
    <field name="className" id="3" type="ClassName" description="Empty for all of the member's classes."/>
    <field name="intervalNs" id="4" type="int64" presence="optional" description="One second if absent."/>
    <field name="trades" id="5" type="int32"/>
    <field name="contracts" id="6" type="int32"/>
    <field name="percent" id="7" type="int32" description="Of quoted size, added up over sides and series."/>
  </sbe:message>
  <sbe:message name="ResetRisk" id="36" description="Lets a participant quote again, and starts the counts again.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="member" id="2" type="MemberName" description="Empty for the sender. Only the operator names another."/>
    <field name="className" id="3" type="ClassName" description="Empty for all of the member's classes."/>
  </sbe:message>
  <sbe:message name="OpenClass" id="37" sinceVersion="1"
               description="OpenSeries, with no price, for each series of a class that is not open.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
  </sbe:message>
  <sbe:message name="CloseClass" id="38" sinceVersion="1"
               description="CloseSeries, with no price, for each series of a class. The operator may send it too.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName" description="Empty, from the operator, for every class that is past its cutoff."/>
  </sbe:message>
  <sbe:message name="JoinClass" id="39" sinceVersion="1" description="Join, for each series of a class.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="size" id="3" type="int32"/>
  </sbe:message>
  <sbe:message name="WorkSeries" id="40" sinceVersion="1"
               description="A floor broker tells the specialist that he is working a customer's order.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="on" id="3" type="uint8" description="1 as he starts, 0 when he is done."/>
  </sbe:message>
  <sbe:message name="EngageSeries" id="41" sinceVersion="1" description="The specialist switches a series' post-trade allocation.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="on" id="3" type="uint8" description="1 engages it, 0 disengages it."/>
  </sbe:message>
  <sbe:message name="ClaimForCustomer" id="42" sinceVersion="1"
               description="A floor broker takes and claims, as a participant does. The rest is cancelled.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="price" id="4" type="Price"/>
    <field name="size" id="5" type="int32"/>
    <field name="side" id="6" type="Side"/>
  </sbe:message>
  <sbe:message name="AllocateByHand" id="43" sinceVersion="1" description="The specialist allocates the oldest of what is due at a price.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="price" id="3" type="Price"/>
    <field name="side" id="4" type="Side" description="Of those who share it."/>
    <group name="shares" id="5" description="A claimant who is left out gets nothing.">
      <field name="member" id="6" type="MemberName"/>
      <field name="size" id="7" type="int64"/>
    </group>
  </sbe:message>
  <sbe:message name="EnterCrowdTrade" id="44" sinceVersion="1" description="The specialist enters a trade that was made by voice.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="owner" id="2" type="MemberName" description="Whose order the crowd traded with."/>
    <field name="orderId" id="3" type="OrderId"/>
    <field name="cross" id="4" type="Cross"/>
    <field name="quick" id="5" type="uint8" description="1 has Quick Trade allocate it now, 0 leaves it to the specialist."/>
    <field name="all" id="14" type="uint8" description="In auto-ex, 1 if the participants also take what exceeds their sizes."/>
    <group name="legs" id="6">
      <field name="series" id="7" type="SeriesId"/>
      <field name="price" id="8" type="Price"/>
      <field name="size" id="9" type="int32"/>
      <field name="side" id="10" type="Side" description="The order's."/>
    </group>
    <group name="crowd" id="11" description="In the order in which they answered.">
      <field name="member" id="12" type="MemberName"/>
      <field name="size" id="13" type="int32" description="Of the first leg. 0 for what he quotes, if anything."/>
      <field name="closing" id="15" type="uint8" description="In auto-ex, 1 if it reduces a trader's position."/>
    </group>
  </sbe:message>
  <sbe:message name="SendAway" id="45" sinceVersion="1" description="The specialist sends an order in the Display Book over the Linkage.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="owner" id="2" type="MemberName"/>
    <field name="orderId" id="3" type="OrderId"/>
    <field name="exchange" id="4" type="MemberName" description="Empty for the best price, and then the largest size."/>
  </sbe:message>
  <sbe:message name="AnswerLinkageOrder" id="46" sinceVersion="1" description="An exchange's one answer to a LinkageOrder.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="linkNumber" id="2" type="int64"/>
    <field name="price" id="3" type="Price" presence="optional" description="Absent for a refusal."/>
    <field name="size" id="4" type="int32" description="What it filled. 0 for a refusal."/>
  </sbe:message>
  <sbe:message name="SetQuoteAssist" id="47" sinceVersion="1" description="The specialist switches quote assist.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="on" id="3" type="uint8" description="1 for on, 0 for off."/>
  </sbe:message>
  <sbe:message name="ApproveAssistOff" id="48" sinceVersion="1" description="A Floor Official approves that quote assist was switched off.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="ground" id="3" type="AssistGround"/>
  </sbe:message>
  <sbe:message name="RequestAssignment" id="49" sinceVersion="1" description="A trader asks for a class.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="request" id="3" type="AssignmentRequest"/>
  </sbe:message>
  <sbe:message name="SetPresence" id="50" sinceVersion="1" description="A trader arrives at a class's post, or leaves it.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName" description="Empty for all of his classes."/>
    <field name="on" id="3" type="uint8" description="1 as he arrives, 0 as he leaves."/>
  </sbe:message>
  <sbe:message name="RequestNullification" id="51" sinceVersion="1"
               description="A buyer in a no-bid series asks for his purchase to be nullified.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="tradeNumber" id="2" type="int64"/>
  </sbe:message>
  <sbe:message name="RuleOnNullification" id="52" sinceVersion="1"
               description="A Floor Official's ruling, or that of the exchange which filled the purchase.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="tradeNumber" id="2" type="int64"/>
    <field name="buyer" id="3" type="MemberName"/>
    <field name="nullifies" id="4" type="uint8" description="1 nullifies the purchase, 0 lets it stand."/>
  </sbe:message>
  <sbe:message name="NewMarkedOrder" id="53" sinceVersion="1"
               description="NewOrder's fields, and then those that only some market models have.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="price" id="4" type="Price" presence="optional"/>
    <field name="size" id="5" type="int32"/>
    <field name="stopPrice" id="6" type="Price" presence="optional"/>
    <field name="side" id="7" type="Side"/>
    <field name="timeInForce" id="8" type="TimeInForce"/>
    <field name="origin" id="9" type="Origin" presence="optional"/>
    <field name="sale" id="10" type="SaleMark" presence="optional" description="In montage. Absent means long."/>
    <field name="closing" id="11" type="uint8" description="In auto-ex, 1 if a trader's order reduces his position."/>
    <field name="autoEx" id="12" type="uint8" description="In montage, 1 for an Auto-Ex order."/>
    <field name="preferred" id="13" type="MemberName" description="In montage, the only maker to trade with, or empty."/>
    <field name="account" id="14" type="Account" description="In auto-ex, for the speed bump. Empty is the firm's own."/>
  </sbe:message>
  <sbe:message name="ClosingQuote" id="54" sinceVersion="1"
               description="In auto-ex: Quote's fields, and which sides would reduce the trader's position.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="bidPrice" id="3" type="Price" presence="optional"/>
    <field name="bidSize" id="4" type="int32"/>
    <field name="offerPrice" id="5" type="Price" presence="optional"/>
    <field name="offerSize" id="6" type="int32"/>
    <field name="closingSide" id="7" type="Side" presence="optional" description="Absent for both."/>
  </sbe:message>
  <sbe:message name="SignOn" id="55" sinceVersion="1" description="A trader signs on to an auto-ex class's wheel, or off.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="on" id="3" type="uint8" description="1 for on, 0 for off."/>
  </sbe:message>
  <sbe:message name="SetAutoEx" id="56" sinceVersion="1">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="size" id="3" type="int32" description="For Resize."/>
    <field name="action" id="4" type="AutoExAction"/>
  </sbe:message>
  <sbe:message name="ExecuteInCrowd" id="57" sinceVersion="1"
               description="In auto-ex: ExecuteOrder, where some participants decline all or part of their shares.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="owner" id="2" type="MemberName"/>
    <field name="orderId" id="3" type="OrderId"/>
    <field name="all" id="4" type="uint8"/>
    <group name="declines" id="5">
      <field name="member" id="6" type="MemberName"/>
      <field name="most" id="7" type="int32" description="All that he will take."/>
    </group>
  </sbe:message>
  <sbe:message name="DirectToCustomers" id="58" sinceVersion="1"
               description="In auto-ex: a participant gives customers a part of what he gets on parity with them.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="percent" id="3" type="int32"/>
  </sbe:message>
  <sbe:message name="AnswerDelivery" id="59" sinceVersion="1" description="An ECN's one answer to a Delivered.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="owner" id="2" type="MemberName"/>
    <field name="orderId" id="3" type="OrderId"/>
    <field name="size" id="4" type="int32" presence="optional" description="What it accepts. Absent for all, and 0 declines."/>
  </sbe:message>

  <!-- The operator's commands: 60 to 89. -->

  <sbe:message name="StartDay" id="60" description="Closes what is not closed, and starts a trading day.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="midnight" id="2" type="Timestamp" description="When the day starts in New York."/>
    <field name="day" id="3" type="Day"/>
    <field name="nextTradingDay" id="4" type="Day"/>
  </sbe:message>
  <sbe:message name="ListClass" id="61" description="An absent setting, or an empty group, takes its default.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="name" id="2" type="ClassName"/>
    <field name="windowNs" id="3" type="int64" presence="optional"/>
    <field name="assistNs" id="4" type="int64" presence="optional"/>
    <field name="cutoffNs" id="5" type="int64" presence="optional" description="After midnight in New York."/>
    <field name="autoMatch" id="6" type="int32" presence="optional"/>
    <field name="autoMatchBrokerDealer" id="7" type="int32" presence="optional"/>
    <field name="autoMatchMarketMaker" id="8" type="int32" presence="optional"/>
    <field name="takeSize" id="9" type="int32" presence="optional"/>
    <field name="minQuote" id="10" type="int32" presence="optional"/>
    <field name="emergencyTicks" id="11" type="int32" presence="optional"/>
    <field name="emergencySize" id="12" type="int32" presence="optional"/>
    <field name="matchTicks" id="13" type="int32" presence="optional"/>
    <field name="matchSize" id="14" type="int32" presence="optional"/>
    <field name="improveTicks" id="15" type="int32" presence="optional"/>
    <field name="improveSize" id="16" type="int32" presence="optional"/>
    <field name="model" id="17" type="MarketModel" presence="optional"/>
    <field name="kind" id="18" type="ClassKind" presence="optional"/>
    <field name="sharing" id="19" type="Sharing" presence="optional"/>
    <field name="action" id="26" type="ListingAction" presence="optional" sinceVersion="1"/>
    <field name="brokers" id="27" type="BrokerAccess" presence="optional" sinceVersion="1"/>
    <field name="crossPercent" id="28" type="int32" presence="optional" sinceVersion="1"/>
    <field name="since" id="29" type="Day" presence="optional" sinceVersion="1" description="The class's first day on ANTE."/>
    <field name="handTimeNs" id="30" type="int64" presence="optional" sinceVersion="1"/>
    <field name="linkTimeoutNs" id="31" type="int64" presence="optional" sinceVersion="1"/>
    <field name="nullifyWithinNs" id="32" type="int64" presence="optional" sinceVersion="1"/>
    <field name="speedBumpNs" id="33" type="int64" presence="optional" sinceVersion="1"/>
    <field name="deliveryNs" id="34" type="int64" presence="optional" sinceVersion="1"/>
    <field name="lot" id="35" type="int32" presence="optional" sinceVersion="1"/>
    <field name="awayTicks" id="36" type="int32" presence="optional" sinceVersion="1"/>
    <field name="minSpread" id="37" type="Price" presence="optional" sinceVersion="1"/>
    <field name="maxSpread" id="38" type="Price" presence="optional" sinceVersion="1"/>
    <field name="delegated" id="39" type="uint8" presence="optional" sinceVersion="1"/>
    <group name="ticks" id="20" description="In rising order; the first starts from 0.">
      <field name="from" id="21" type="Price"/>
      <field name="tick" id="22" type="Price"/>
    </group>
    <group name="schedule" id="23" description="In rising order; the first is for one other.">
      <field name="others" id="24" type="int32"/>
      <field name="percent" id="25" type="int32"/>
    </group>
  </sbe:message>
  <sbe:message name="ListSeries" id="62">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="symbol" id="2" type="SeriesName" description="An OCC symbol, or the class's name for a share."/>
    <field name="alias" id="3" type="SeriesName" description="Empty for none."/>
    <field name="className" id="4" type="ClassName"
           description="If empty, the class with the longest name that the symbol's root starts with."/>
  </sbe:message>
  <sbe:message name="AdmitMember" id="63" description="Admits a member if it is new, and assigns a participant to a class.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="name" id="2" type="MemberName"/>
    <field name="className" id="3" type="ClassName" description="Empty unless it is assigned to one."/>
    <field name="role" id="4" type="Role"/>
    <field name="sort" id="5" type="MakerSort" presence="optional" sinceVersion="1" description="Of a maker in montage."/>
  </sbe:message>
  <sbe:message name="HaltSeries" id="64">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="series" id="2" type="SeriesId"/>
  </sbe:message>
  <sbe:message name="SetAwayMarket" id="65" description="The other exchanges' best bid and offer.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="bidPrice" id="3" type="Price" presence="optional"/>
    <field name="offerPrice" id="4" type="Price" presence="optional"/>
  </sbe:message>
  <sbe:message name="RequestSnapshot" id="66" description="The server writes a snapshot soon after, without pausing.">
    <field name="commandNumber" id="1" type="int64"/>
  </sbe:message>
  <sbe:message name="SetRateLimit" id="67">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="member" id="2" type="MemberName" description="Empty for all members that have no limit of their own."/>
    <field name="messagesPerSecond" id="3" type="int32" description="0 for no limit."/>
  </sbe:message>
  <sbe:message name="SetKillSwitch" id="68" description="Removes all of a member's orders and quotes, and refuses new ones while on.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="member" id="2" type="MemberName" description="Empty for the switch that stops everyone."/>
    <field name="on" id="3" type="uint8" description="1 for on, 0 for off."/>
  </sbe:message>
  <sbe:message name="SetQuoteBudget" id="69" description="Limits the quotes of the venue, of a class or of a member.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="member" id="2" type="MemberName" description="For the member scope. Empty for all that have no budget of their own."/>
    <field name="className" id="3" type="ClassName" description="For the class scope. Empty for all that have no budget of their own."/>
    <field name="quotesPerSecond" id="4" type="int32" description="0 for no limit."/>
    <field name="burst" id="5" type="int32" presence="optional" description="How many may come at once. A second's worth if absent."/>
    <field name="scope" id="6" type="BudgetScope"/>
  </sbe:message>
  <sbe:message name="HaltClass" id="70" sinceVersion="1" description="HaltSeries, for each open series of a class.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
  </sbe:message>
  <sbe:message name="SetCalendarDay" id="71" sinceVersion="1" description="Makes one day differ from the usual calendar.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="closeNs" id="2" type="int64" presence="optional"
           description="When the stock markets close, after midnight in New York. Absent for a holiday."/>
    <field name="day" id="3" type="Day"/>
  </sbe:message>
  <sbe:message name="SetUnderlying" id="72" sinceVersion="1" description="The price of a class's underlying, which goes on the feed.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="price" id="3" type="Price"/>
  </sbe:message>
  <sbe:message name="ChangeAssignment" id="73" sinceVersion="1"
               description="What the exchange decides of a trader in a class. AdmitMember assigns him.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="trader" id="2" type="MemberName"/>
    <field name="className" id="3" type="ClassName"/>
    <field name="action" id="4" type="AssignmentAction"/>
  </sbe:message>
  <sbe:message name="SetSeed" id="74" sinceVersion="1" description="With the day, it decides each wheel's order. Members must not know it.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="seed" id="2" type="int64"/>
  </sbe:message>
  <sbe:message name="MoveClass" id="75" sinceVersion="1" description="One step of a class's move to another partition.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="closedThrough" id="3" type="Day" presence="optional" description="For Receive: the last day on which it has traded."/>
    <field name="step" id="4" type="MoveStep"/>
  </sbe:message>
  <sbe:message name="RestoreSeat" id="76" sinceVersion="1" description="How a participant stands in a class that is being received.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="member" id="2" type="MemberName"/>
    <field name="className" id="3" type="ClassName"/>
    <field name="directsPercent" id="4" type="int32"/>
    <field name="suspended" id="5" type="uint8"/>
    <field name="away" id="6" type="uint8"/>
    <field name="onWheel" id="7" type="uint8"/>
    <field name="atRiskLimit" id="8" type="uint8"/>
  </sbe:message>
  <sbe:message name="RestoreOrder" id="77" sinceVersion="1"
               description="Puts a good-till-cancelled order behind those before it, in a class that is being received.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="owner" id="2" type="MemberName"/>
    <field name="orderId" id="3" type="OrderId"/>
    <field name="className" id="4" type="ClassName"/>
    <field name="symbol" id="5" type="SeriesName"/>
    <field name="account" id="6" type="int64" description="The exchange's hash of its name, in auto-ex."/>
    <field name="price" id="7" type="Price" presence="optional"/>
    <field name="size" id="8" type="int32"/>
    <field name="stopPrice" id="9" type="Price" presence="optional"/>
    <field name="enteredOn" id="10" type="Day" presence="optional" description="In auto-ex and montage."/>
    <field name="side" id="11" type="Side"/>
    <field name="origin" id="12" type="Origin" presence="optional" description="Absent for a participant's order."/>
    <field name="sale" id="13" type="SaleMark" presence="optional"/>
    <field name="closing" id="14" type="uint8"/>
    <field name="held" id="15" type="uint8" description="In montage, 1 if it waits for the series to open."/>
  </sbe:message>
  <sbe:message name="ViewRoster" id="78" sinceVersion="1"
               description="Asks for a SetUpPart for what is set for the whole venue, and then for each member and his limits.">
    <field name="commandNumber" id="1" type="int64"/>
  </sbe:message>
  <sbe:message name="SetClassPolicy" id="79" sinceVersion="1"
               description="The limits that the Exchange puts on a class. An absent one stays as it is, and 0 turns one off.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="assistUntil" id="3" type="Day" presence="optional" description="The last day of quote assist's pilot."/>
    <field name="maxTraders" id="4" type="int32" presence="optional"/>
    <field name="disengageAfter" id="5" type="int32" presence="optional" description="Automatic executions, on an options wheel."/>
    <field name="underlyingFirst" id="6" type="uint8" presence="optional" description="1 if rotations wait for the underlying."/>
    <field name="eligible" id="7" type="uint8" presence="optional" description="0 for an ETF that has no Auto-Ex."/>
  </sbe:message>

  <!-- More members' commands: 90 to 99. -->

  <sbe:message name="ViewOrders" id="90" sinceVersion="1" description="A member asks for its live orders, the longest waiting first.">
    <field name="commandNumber" id="1" type="int64"/>
  </sbe:message>
  <sbe:message name="ViewPost" id="91" sinceVersion="1"
               description="A member asks how he and his classes stand. The operator and officials are told of all.">
    <field name="commandNumber" id="1" type="int64"/>
  </sbe:message>
  <sbe:message name="ReduceOrder" id="92" sinceVersion="1" description="Takes size off an order, which keeps its place, or cancels it.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="size" id="3" type="int32" description="What to take off. So unlike a replace, no fill that crosses it trades twice."/>
  </sbe:message>
  <sbe:message name="ReportLinkageFill" id="93" sinceVersion="1"
               description="As AnswerLinkageOrder, for a fill that is late or that the exchange may nullify.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="linkNumber" id="2" type="int64"/>
    <field name="noBidTrade" id="3" type="int64" presence="optional"
           description="The exchange's own number for the trade, if its no-bid rule lets the buyer ask about it."/>
    <field name="price" id="4" type="Price"/>
    <field name="size" id="5" type="int32"/>
    <field name="late" id="6" type="uint8" description="1 if it is to be settled even after the link has timed out."/>
  </sbe:message>
  <sbe:message name="Petition" id="94" sinceVersion="1"
               description="An ETF's specialist asks the Committee for the settings that are given, or a trader for a smaller size.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="autoMatch" id="3" type="int32" presence="optional"/>
    <field name="improveTicks" id="4" type="int32" presence="optional"/>
    <field name="awayTicks" id="5" type="int32" presence="optional"/>
    <field name="minSpread" id="6" type="Price" presence="optional"/>
    <field name="maxSpread" id="7" type="Price" presence="optional"/>
  </sbe:message>
  <sbe:message name="DecidePetition" id="95" sinceVersion="1"
               description="From the operator or a delegated Floor Governor. A setting that is given is a condition of the grant.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="petitioner" id="2" type="MemberName"/>
    <field name="className" id="3" type="ClassName"/>
    <field name="autoMatch" id="4" type="int32" presence="optional"/>
    <field name="improveTicks" id="5" type="int32" presence="optional"/>
    <field name="awayTicks" id="6" type="int32" presence="optional"/>
    <field name="minSpread" id="7" type="Price" presence="optional"/>
    <field name="maxSpread" id="8" type="Price" presence="optional"/>
    <field name="grants" id="9" type="uint8" description="1 grants it, 0 dismisses it."/>
  </sbe:message>
  <sbe:message name="NewDirectedOrder" id="96" sinceVersion="1"
               description="In montage: NewOrder's fields, for a limit order that is delivered to one maker, who may decline it.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="price" id="4" type="Price" presence="optional"/>
    <field name="size" id="5" type="int32"/>
    <field name="stopPrice" id="6" type="Price" presence="optional"/>
    <field name="side" id="7" type="Side"/>
    <field name="timeInForce" id="8" type="TimeInForce"/>
    <field name="origin" id="9" type="Origin" presence="optional"/>
    <field name="sale" id="10" type="SaleMark" presence="optional" description="Absent means long."/>
    <field name="maker" id="11" type="MemberName"/>
  </sbe:message>
  <sbe:message name="EnterTicket" id="97" sinceVersion="1"
               description="A floor broker puts an order on the record as he receives it. It goes into no book.">
    <field name="commandNumber" id="1" type="int64"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="price" id="4" type="Price" presence="optional" description="Absent for a market order."/>
    <field name="size" id="5" type="int32"/>
    <field name="side" id="6" type="Side"/>
  </sbe:message>

  <!-- Private events: 100 to 199. A command's one answer (100, 101 or 102) follows the events that it caused. -->

  <sbe:message name="Accepted" id="100">
    <field name="header" id="1" type="EventHeader"/>
    <field name="commandNumber" id="2" type="int64"/>
  </sbe:message>
  <sbe:message name="Rejected" id="101" description="The command changed nothing, except that a quote refused for its rate pulls the last.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="commandNumber" id="2" type="int64"/>
    <field name="reason" id="3" type="RejectReason"/>
    <data name="detail" id="4" type="varText" description="Words for people, where the reason alone is not enough."/>
  </sbe:message>
  <sbe:message name="MassQuoteAnswer" id="102">
    <field name="header" id="1" type="EventHeader"/>
    <field name="commandNumber" id="2" type="int64"/>
    <field name="accepted" id="3" type="uint16"/>
    <group name="refusals" id="4">
      <field name="index" id="5" type="uint16" description="The entry's place in the mass quote, from 0."/>
      <field name="reason" id="6" type="RejectReason"/>
    </group>
  </sbe:message>
  <sbe:message name="OrderBooked" id="103" description="An order came to rest in the Central Book.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="price" id="4" type="Price" presence="optional"/>
    <field name="size" id="5" type="int32"/>
  </sbe:message>
  <sbe:message name="OrderDisplayed" id="104" description="An order entered the Display Book.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="size" id="4" type="int32"/>
    <field name="reason" id="5" type="DisplayReason"/>
  </sbe:message>
  <sbe:message name="OrderHeld" id="105" description="A stop or at-the-close order was set aside.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
  </sbe:message>
  <sbe:message name="OrderElected" id="106">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
  </sbe:message>
  <sbe:message name="OrderReplaced" id="107" description="The events of a new order follow if it lost its place.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="price" id="4" type="Price" presence="optional"/>
    <field name="size" id="5" type="int32"/>
  </sbe:message>
  <sbe:message name="OrderCancelled" id="108">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="size" id="4" type="int32"/>
    <field name="reason" id="5" type="CancelReason"/>
  </sbe:message>
  <sbe:message name="Fill" id="109" description="An order or a quote traded. A taker gets Claimed and Allocated instead.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId" description="Empty for a quote."/>
    <field name="tradeNumber" id="3" type="int64"/>
    <field name="series" id="4" type="SeriesId"/>
    <field name="price" id="5" type="Price"/>
    <field name="size" id="6" type="int32"/>
    <field name="sizeLeft" id="7" type="int32" description="Of the order, or of that side of the quote."/>
    <field name="side" id="8" type="Side"/>
  </sbe:message>
  <sbe:message name="QuoteRevised" id="110" description="A side that would have locked or crossed was moved.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="price" id="3" type="Price" presence="optional" description="Absent if the side was dropped."/>
    <field name="side" id="4" type="Side"/>
  </sbe:message>
  <sbe:message name="EmergencyQuoted" id="111" description="To the specialist: an emergency quote was placed for him.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="price" id="3" type="Price"/>
    <field name="size" id="4" type="int32"/>
    <field name="side" id="5" type="Side"/>
  </sbe:message>
  <sbe:message name="Claimed" id="112" description="The member's claim in a window grew, or it has one in a crowd trade.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId" description="Empty for a quote."/>
    <field name="windowNumber" id="3" type="int64"/>
    <field name="closesAt" id="4" type="Timestamp"/>
    <field name="series" id="5" type="SeriesId"/>
    <field name="price" id="6" type="Price"/>
    <field name="size" id="7" type="int32"/>
    <field name="side" id="8" type="Side"/>
  </sbe:message>
  <sbe:message name="Allocated" id="113" description="A window, or a crowd trade, was allocated: what the member won, even 0.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="windowNumber" id="2" type="int64"/>
    <field name="size" id="3" type="int64"/>
    <field name="claim" id="4" type="int64"/>
    <field name="pool" id="5" type="int64"/>
    <field name="series" id="6" type="SeriesId"/>
    <field name="price" id="7" type="Price"/>
    <field name="side" id="8" type="Side"/>
  </sbe:message>
  <sbe:message name="DisplayBookChanged" id="114" description="To the specialist: an order entered, shrank or left.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="owner" id="2" type="MemberName"/>
    <field name="orderId" id="3" type="OrderId"/>
    <field name="series" id="4" type="SeriesId"/>
    <field name="price" id="5" type="Price" presence="optional"/>
    <field name="size" id="6" type="int32" description="0 when it has left."/>
    <field name="side" id="7" type="Side"/>
    <field name="origin" id="8" type="Origin" presence="optional"/>
  </sbe:message>
  <sbe:message name="BookEntry" id="115" description="One line of the answer to ViewBooks.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="owner" id="2" type="MemberName" description="Empty, as is the id, unless the viewer may know it."/>
    <field name="orderId" id="3" type="OrderId"/>
    <field name="series" id="4" type="SeriesId"/>
    <field name="price" id="5" type="Price" presence="optional"/>
    <field name="size" id="6" type="int32"/>
    <field name="side" id="7" type="Side"/>
    <field name="origin" id="8" type="Origin" presence="optional" description="Absent for a participant's quote or order."/>
    <field name="kind" id="9" type="BookEntryKind"/>
  </sbe:message>
  <sbe:message name="QuotePulled" id="116" description="Both sides of the member's quote, or its join, were removed.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="reason" id="3" type="PullReason"/>
  </sbe:message>
  <sbe:message name="RiskLimitReached" id="117" description="The member's quotes in the class are pulled, and refused until ResetRisk.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="measure" id="3" type="RiskMeasure"/>
  </sbe:message>
  <sbe:message name="KillSwitchChanged" id="118">
    <field name="header" id="1" type="EventHeader"/>
    <field name="on" id="2" type="uint8" description="1 if the member's orders and quotes are now refused, else 0."/>
  </sbe:message>
  <sbe:message name="Indication" id="119" sinceVersion="1" description="To each participant: what a rotation would trade now.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="volume" id="2" type="int64"/>
    <field name="imbalance" id="3" type="int64" description="What would be left at the price: buying above 0, selling below."/>
    <field name="series" id="4" type="SeriesId"/>
    <field name="price" id="5" type="Price" presence="optional" description="Absent when there is no longer anything to show."/>
    <field name="needsPrice" id="6" type="uint8" description="1 if the specialist would have to name the price, else 0."/>
  </sbe:message>
  <sbe:message name="SeriesSkipped" id="120" sinceVersion="1" description="A command for a whole class left this series as it was.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="reason" id="3" type="RejectReason"/>
  </sbe:message>
  <sbe:message name="AllocationBasis" id="121" sinceVersion="1"
               description="Follows an Allocated that is not 0: the parts of it that each rule gave.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="windowNumber" id="2" type="int64"/>
    <field name="first" id="3" type="int64" description="The Take Size, or a cross's guarantee."/>
    <field name="customer" id="4" type="int64" description="By a floor broker's customer's priority."/>
    <field name="parity" id="10" type="int64" description="In auto-ex, on parity with customers."/>
    <field name="specialist" id="5" type="int64" description="The specialist's percentage."/>
    <field name="shared" id="6" type="int64"/>
    <field name="leftover" id="7" type="int64" description="What the others could not absorb."/>
    <field name="byHand" id="8" type="int64"/>
    <field name="series" id="9" type="SeriesId"/>
  </sbe:message>
  <sbe:message name="AllocationDue" id="122" sinceVersion="1"
               description="To the specialist, for each claimant in turn: he must allocate this by hand.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="claimant" id="2" type="MemberName"/>
    <field name="windowNumber" id="3" type="int64"/>
    <field name="dueAt" id="4" type="Timestamp" description="When the rules will allocate it instead."/>
    <field name="claim" id="5" type="int64"/>
    <field name="pool" id="6" type="int64"/>
    <field name="series" id="7" type="SeriesId"/>
    <field name="price" id="8" type="Price"/>
    <field name="side" id="9" type="Side"/>
  </sbe:message>
  <sbe:message name="BrokerWorking" id="123" sinceVersion="1" description="To the specialist: a floor broker sent WorkSeries.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="broker" id="2" type="MemberName"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="on" id="4" type="uint8"/>
  </sbe:message>
  <sbe:message name="SeriesEngaged" id="124" sinceVersion="1"
               description="To the specialist and the brokers who work the series: he sent EngageSeries.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="on" id="3" type="uint8"/>
  </sbe:message>
  <sbe:message name="LinkageOrder" id="125" sinceVersion="1"
               description="To an exchange: fill what you can of this at once, and send AnswerLinkageOrder.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="linkNumber" id="2" type="int64"/>
    <field name="expiresAt" id="3" type="Timestamp"/>
    <field name="series" id="4" type="SeriesId"/>
    <field name="price" id="5" type="Price"/>
    <field name="size" id="6" type="int32"/>
    <field name="side" id="7" type="Side"/>
    <field name="origin" id="8" type="Origin"/>
  </sbe:message>
  <sbe:message name="OrderSentAway" id="126" sinceVersion="1" description="The whole order waits until LinkageEnded.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="exchange" id="3" type="MemberName"/>
    <field name="linkNumber" id="4" type="int64"/>
    <field name="series" id="5" type="SeriesId"/>
    <field name="price" id="6" type="Price"/>
    <field name="size" id="7" type="int32"/>
  </sbe:message>
  <sbe:message name="LinkageEnded" id="127" sinceVersion="1"
               description="To the order's owner and to the exchange. A Fill follows for what was filled.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId" description="Empty for the exchange."/>
    <field name="linkNumber" id="3" type="int64"/>
    <field name="series" id="4" type="SeriesId"/>
    <field name="outcome" id="5" type="LinkageOutcome"/>
  </sbe:message>
  <sbe:message name="CancelPending" id="128" sinceVersion="1"
               description="The order is at another exchange. What comes back will be cancelled.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
  </sbe:message>
  <sbe:message name="AwayEntry" id="129" sinceVersion="1" description="One line of the answer to ViewBooks: a side of an exchange's quote.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="exchange" id="2" type="MemberName"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="price" id="4" type="Price"/>
    <field name="size" id="5" type="int32"/>
    <field name="side" id="6" type="Side"/>
  </sbe:message>
  <sbe:message name="QuoteAssistChanged" id="130" sinceVersion="1" description="To the specialist and each Floor Official.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="official" id="3" type="MemberName" description="Empty unless he approved."/>
    <field name="state" id="4" type="AssistState"/>
    <field name="ground" id="5" type="AssistGround" presence="optional"/>
  </sbe:message>
  <sbe:message name="AssignmentChanged" id="131" sinceVersion="1" description="To the trader, and for a request to the operator too.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="trader" id="2" type="MemberName"/>
    <field name="className" id="3" type="ClassName"/>
    <field name="status" id="4" type="AssignmentStatus"/>
  </sbe:message>
  <sbe:message name="PresenceChanged" id="132" sinceVersion="1">
    <field name="header" id="1" type="EventHeader"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="on" id="3" type="uint8" description="1 if the trader is now at the post, else 0."/>
  </sbe:message>
  <sbe:message name="NullificationChanged" id="133" sinceVersion="1">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId" description="The member's own. Empty for a quote, and for a Floor Official."/>
    <field name="buyer" id="3" type="MemberName" description="Empty for a seller."/>
    <field name="official" id="4" type="MemberName" description="Empty until one has ruled."/>
    <field name="tradeNumber" id="5" type="int64"/>
    <field name="size" id="6" type="int64"/>
    <field name="series" id="7" type="SeriesId"/>
    <field name="price" id="8" type="Price"/>
    <field name="side" id="9" type="Side"/>
    <field name="status" id="10" type="NullificationStatus"/>
  </sbe:message>
  <sbe:message name="TakeSizeChanged" id="134" sinceVersion="1"
               description="To each participant: the Take Size from the next trading day on.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="takeSize" id="3" type="int32"/>
  </sbe:message>
  <sbe:message name="SignedOn" id="135" sinceVersion="1" description="The trader is now on the wheel, or off it.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="on" id="3" type="uint8"/>
  </sbe:message>
  <sbe:message name="AutoExNotice" id="136" sinceVersion="1"
               description="To the specialist, the Floor Officials and the operator: who did what that calls for others.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="member" id="2" type="MemberName"/>
    <field name="className" id="3" type="ClassName"/>
    <field name="isDelegated" id="4" type="uint8"
           description="1 if a Floor Governor changed a setting, which the Committee must review. 0 if he found quotes unreliable."/>
  </sbe:message>
  <sbe:message name="Declined" id="137" sinceVersion="1"
               description="To a participant and the Floor Officials: he backed away from part of his size.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="member" id="2" type="MemberName"/>
    <field name="size" id="3" type="int64"/>
    <field name="series" id="4" type="SeriesId"/>
    <field name="price" id="5" type="Price"/>
    <field name="side" id="6" type="Side"/>
  </sbe:message>
  <sbe:message name="Delivered" id="138" sinceVersion="1" description="To an ECN: accept what you can of this, and send AnswerDelivery.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="owner" id="2" type="MemberName"/>
    <field name="orderId" id="3" type="OrderId"/>
    <field name="linkNumber" id="4" type="int64"/>
    <field name="expiresAt" id="5" type="Timestamp"/>
    <field name="series" id="6" type="SeriesId"/>
    <field name="price" id="7" type="Price"/>
    <field name="size" id="8" type="int32"/>
    <field name="side" id="9" type="Side"/>
  </sbe:message>
  <sbe:message name="Counterparty" id="139" sinceVersion="1" description="In montage, follows each Fill: who was on the other side.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId" description="The member's own. Empty for a quote."/>
    <field name="counterparty" id="3" type="MemberName"/>
    <field name="tradeNumber" id="4" type="int64"/>
    <field name="series" id="5" type="SeriesId"/>
    <field name="sale" id="6" type="SaleMark" presence="optional" description="Of a seller, his own mark."/>
  </sbe:message>
  <sbe:message name="OrderStanding" id="140" sinceVersion="1"
               description="A live order: the member's own for ViewOrders, or one in his Display Book for ViewPost.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="owner" id="2" type="MemberName"/>
    <field name="orderId" id="3" type="OrderId"/>
    <field name="assistAt" id="4" type="Timestamp" presence="optional" description="When quote assist acts on it."/>
    <field name="series" id="5" type="SeriesId"/>
    <field name="price" id="6" type="Price" presence="optional"/>
    <field name="size" id="7" type="int32"/>
    <field name="stopPrice" id="8" type="Price" presence="optional"/>
    <field name="side" id="9" type="Side"/>
    <field name="timeInForce" id="10" type="TimeInForce"/>
    <field name="origin" id="11" type="Origin" presence="optional" description="Absent for a participant's, or if undisclosed."/>
    <field name="waits" id="12" type="OrderWait"/>
  </sbe:message>
  <sbe:message name="MemberStanding" id="141" sinceVersion="1"
               description="A line of ViewPost. A limit of 0 is off. The operator's line has what is set for the venue.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="name" id="2" type="MemberName"/>
    <field name="rateLimit" id="3" type="int32"/>
    <field name="quoteBudget" id="4" type="int32"/>
    <field name="maxSize" id="5" type="int32"/>
    <field name="collar" id="6" type="Price"/>
    <field name="maxSpread" id="7" type="Price"/>
    <field name="role" id="8" type="Role" presence="optional" description="Trader for every participant, and absent for the operator."/>
    <field name="killed" id="9" type="uint8"/>
  </sbe:message>
  <sbe:message name="SeatStanding" id="142" sinceVersion="1"
               description="A line of ViewPost: a participant's place in a class, or a request that waits.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="member" id="2" type="MemberName"/>
    <field name="className" id="3" type="ClassName"/>
    <field name="role" id="4" type="Role"/>
    <field name="status" id="5" type="AssignmentStatus"/>
    <field name="away" id="6" type="uint8"/>
    <field name="atRiskLimit" id="7" type="uint8"/>
  </sbe:message>
  <sbe:message name="ClassStanding" id="143" sinceVersion="1"
               description="A line of ViewPost: a class's quote assist, and its usual emergency quote.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="assistNs" id="3" type="int64"/>
    <field name="approvalDueAt" id="4" type="Timestamp" presence="optional"/>
    <field name="emergencyTicks" id="5" type="int32"/>
    <field name="emergencySize" id="6" type="int32"/>
    <field name="assistOff" id="7" type="uint8"/>
    <field name="unapproved" id="8" type="uint8"/>
  </sbe:message>
  <sbe:message name="SeriesStanding" id="144" sinceVersion="1"
               description="A line of the specialist's ViewPost, for a series that differs from its class.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="emergencyTicks" id="3" type="int32"/>
    <field name="emergencySize" id="4" type="int32"/>
    <field name="disengaged" id="5" type="uint8"/>
  </sbe:message>
  <sbe:message name="ClassMoving" id="145" sinceVersion="1" description="To the operator: how far a class's move has come here.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="className" id="2" type="ClassName"/>
    <field name="seriesCount" id="3" type="int32"/>
    <field name="stage" id="4" type="MoveStage"/>
  </sbe:message>
  <sbe:message name="SetUpPart" id="146" sinceVersion="1"
               description="To the operator: the next of the commands that would set a frozen class, or the members, up elsewhere.">
    <field name="header" id="1" type="EventHeader"/>
    <data name="command" id="2" type="varBytes"/>
  </sbe:message>
  <sbe:message name="OrderMoved" id="147" sinceVersion="1"
               description="The order has left with its class. The next partition tells of it by OrderBooked or OrderHeld.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="orderId" id="2" type="OrderId"/>
    <field name="series" id="3" type="SeriesId"/>
  </sbe:message>
  <sbe:message name="LinkageFilledLate" id="148" sinceVersion="1"
               description="To the exchange and the specialist: a link that had timed out was filled. The Fills follow.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="linkNumber" id="2" type="int64"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="price" id="4" type="Price"/>
    <field name="size" id="5" type="int32"/>
    <field name="specialistsSize" id="6" type="int32" description="The part that the order no longer wanted."/>
    <field name="side" id="7" type="Side"/>
  </sbe:message>
  <sbe:message name="NullificationAsked" id="149" sinceVersion="1"
               description="To an exchange: a buyer asks about a purchase that it filled. It answers with RuleOnNullification.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="buyer" id="2" type="MemberName"/>
    <field name="tradeNumber" id="3" type="int64"/>
    <field name="noBidTrade" id="4" type="int64" description="As the exchange gave it in ReportLinkageFill."/>
    <field name="series" id="5" type="SeriesId"/>
  </sbe:message>
  <sbe:message name="PetitionChanged" id="150" sinceVersion="1"
               description="To the petitioner, the specialist, the operator and the Floor Governors. A grant has the settings granted.">
    <field name="header" id="1" type="EventHeader"/>
    <field name="petitioner" id="2" type="MemberName"/>
    <field name="className" id="3" type="ClassName"/>
    <field name="autoMatch" id="4" type="int32" presence="optional"/>
    <field name="improveTicks" id="5" type="int32" presence="optional"/>
    <field name="awayTicks" id="6" type="int32" presence="optional"/>
    <field name="minSpread" id="7" type="Price" presence="optional"/>
    <field name="maxSpread" id="8" type="Price" presence="optional"/>
    <field name="status" id="9" type="PetitionStatus"/>
  </sbe:message>

  <!-- The public feed: 200 and up. -->

  <sbe:message name="DayStarted" id="200">
    <field name="time" id="1" type="Timestamp"/>
    <field name="day" id="2" type="Day"/>
  </sbe:message>
  <sbe:message name="ClassListed" id="201" description="It comes again, with the same id, on the day that a class moves to ANTE.">
    <field name="name" id="1" type="ClassName"/>
    <field name="windowNs" id="2" type="int64"/>
    <field name="minQuote" id="3" type="int32"/>
    <field name="classId" id="4" type="ClassId"/>
    <field name="model" id="5" type="MarketModel"/>
    <field name="kind" id="6" type="ClassKind"/>
    <group name="ticks" id="7">
      <field name="from" id="8" type="Price"/>
      <field name="tick" id="9" type="Price"/>
    </group>
  </sbe:message>
  <sbe:message name="SeriesListed" id="202"
               description="A series starts pre-open, with an empty ABBO. A price-time one then opens at once.">
    <field name="symbol" id="1" type="SeriesName"/>
    <field name="alias" id="2" type="SeriesName"/>
    <field name="series" id="3" type="SeriesId"/>
    <field name="classId" id="4" type="ClassId"/>
  </sbe:message>
  <sbe:message name="StateChanged" id="203">
    <field name="time" id="1" type="Timestamp"/>
    <field name="series" id="2" type="SeriesId"/>
    <field name="state" id="3" type="SeriesState"/>
  </sbe:message>
  <sbe:message name="Abbos" id="204" description="The exchange's best bid and offer changed in these series, in this order.">
    <field name="time" id="1" type="Timestamp"/>
    <group name="changes" id="2">
      <field name="series" id="3" type="SeriesId"/>
      <field name="bid" id="4" type="Level"/>
      <field name="offer" id="5" type="Level"/>
    </group>
  </sbe:message>
  <sbe:message name="Trade" id="205">
    <field name="time" id="1" type="Timestamp"/>
    <field name="tradeNumber" id="2" type="int64"/>
    <field name="size" id="3" type="int64"/>
    <field name="series" id="4" type="SeriesId"/>
    <field name="price" id="5" type="Price"/>
    <field name="kind" id="6" type="TradeKind"/>
    <field name="takerSide" id="7" type="Side" presence="optional" description="Absent in a rotation."/>
  </sbe:message>
  <sbe:message name="MemberAdmitted" id="206" description="Only on the operator's feed.">
    <field name="name" id="1" type="MemberName"/>
    <field name="member" id="2" type="MemberId"/>
  </sbe:message>
  <sbe:message name="SnapshotComplete" id="207" description="The subscriber now knows every series and its ABBO."/>
  <sbe:message name="TradeNullified" id="208" sinceVersion="1" description="That much of a trade no longer counts.">
    <field name="time" id="1" type="Timestamp"/>
    <field name="tradeNumber" id="2" type="int64"/>
    <field name="size" id="3" type="int64"/>
    <field name="series" id="4" type="SeriesId"/>
    <field name="price" id="5" type="Price"/>
  </sbe:message>
  <sbe:message name="UnderlyingMoved" id="209" sinceVersion="1">
    <field name="time" id="1" type="Timestamp"/>
    <field name="price" id="2" type="Price"/>
    <field name="classId" id="3" type="ClassId"/>
  </sbe:message>
  <sbe:message name="CalendarDaySet" id="210" sinceVersion="1"
               description="As SetCalendarDay said. A later one for the same day replaces it.">
    <field name="closeNs" id="1" type="int64" presence="optional"/>
    <field name="day" id="2" type="Day"/>
  </sbe:message>
  <sbe:message name="AutoExChanged" id="211" sinceVersion="1">
    <field name="time" id="1" type="Timestamp"/>
    <field name="size" id="2" type="int32" description="The largest order that is eligible."/>
    <field name="classId" id="3" type="ClassId"/>
    <field name="on" id="4" type="uint8"/>
  </sbe:message>
</sbe:messageSchema>
