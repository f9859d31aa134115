<?xml version="1.0" encoding="UTF-8"?>
<!--
 The FIX 4.2 dictionary of fixgw: the messages that the venue takes or sends, with its own values and tags.
 This product includes software developed by quickfixengine.org (http://www.quickfixengine.org/).
 It derives from that project's FIX42.xml; see the NOTICE file for the copyright and the conditions.
-->
<fix major="4" type="FIX" servicepack="0" minor="2">
 <header>
  <field name="BeginString" required="Y"/>
  <field name="BodyLength" required="Y"/>
  <field name="MsgType" required="Y"/>
  <field name="SenderCompID" required="Y"/>
  <field name="TargetCompID" required="Y"/>
  <field name="OnBehalfOfCompID" required="N"/>
  <field name="DeliverToCompID" required="N"/>
  <field name="SecureDataLen" required="N"/>
  <field name="SecureData" required="N"/>
  <field name="MsgSeqNum" required="Y"/>
  <field name="SenderSubID" required="N"/>
  <field name="SenderLocationID" required="N"/>
  <field name="TargetSubID" required="N"/>
  <field name="TargetLocationID" required="N"/>
  <field name="OnBehalfOfSubID" required="N"/>
  <field name="OnBehalfOfLocationID" required="N"/>
  <field name="DeliverToSubID" required="N"/>
  <field name="DeliverToLocationID" required="N"/>
  <field name="PossDupFlag" required="N"/>
  <field name="PossResend" required="N"/>
  <field name="SendingTime" required="Y"/>
  <field name="OrigSendingTime" required="N"/>
  <field name="XmlDataLen" required="N"/>
  <field name="XmlData" required="N"/>
  <field name="MessageEncoding" required="N"/>
  <field name="LastMsgSeqNumProcessed" required="N"/>
  <field name="OnBehalfOfSendingTime" required="N"/>
 </header>
 <messages>
  <message name="Heartbeat" msgcat="admin" msgtype="0">
   <field name="TestReqID" required="N"/>
  </message>
  <message name="TestRequest" msgcat="admin" msgtype="1">
   <field name="TestReqID" required="Y"/>
  </message>
  <message name="ResendRequest" msgcat="admin" msgtype="2">
   <field name="BeginSeqNo" required="Y"/>
   <field name="EndSeqNo" required="Y"/>
  </message>
  <message name="Reject" msgcat="admin" msgtype="3">
   <field name="RefSeqNum" required="Y"/>
   <field name="RefTagID" required="N"/>
   <field name="RefMsgType" required="N"/>
   <field name="SessionRejectReason" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="SequenceReset" msgcat="admin" msgtype="4">
   <field name="GapFillFlag" required="N"/>
   <field name="NewSeqNo" required="Y"/>
  </message>
  <message name="Logout" msgcat="admin" msgtype="5">
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="IndicationofInterest" msgcat="app" msgtype="6">
   <field name="IOIid" required="Y"/>
   <field name="IOITransType" required="Y"/>
   <field name="IOIRefID" required="N"/>
   <field name="Symbol" required="Y"/>
   <field name="SymbolSfx" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="IDSource" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="OptAttribute" required="N"/>
   <field name="ContractMultiplier" required="N"/>
   <field name="CouponRate" required="N"/>
   <field name="SecurityExchange" required="N"/>
   <field name="Issuer" required="N"/>
   <field name="EncodedIssuerLen" required="N"/>
   <field name="EncodedIssuer" required="N"/>
   <field name="SecurityDesc" required="N"/>
   <field name="EncodedSecurityDescLen" required="N"/>
   <field name="EncodedSecurityDesc" required="N"/>
   <field name="Side" required="Y"/>
   <field name="IOIShares" required="Y"/>
   <field name="Price" required="N"/>
   <field name="Currency" required="N"/>
   <field name="ValidUntilTime" required="N"/>
   <field name="IOIQltyInd" required="N"/>
   <field name="IOINaturalFlag" required="N"/>
   <group name="NoIOIQualifiers" required="N">
    <field name="IOIQualifier" required="N"/>
   </group>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
   <field name="TransactTime" required="N"/>
   <field name="URLLink" required="N"/>
   <group name="NoRoutingIDs" required="N">
    <field name="RoutingType" required="N"/>
    <field name="RoutingID" required="N"/>
   </group>
   <field name="SpreadToBenchmark" required="N"/>
   <field name="Benchmark" required="N"/>
   <field name="CrossQty" required="N"/>
  </message>
  <message name="ExecutionReport" msgcat="app" msgtype="8">
   <field name="OrderID" required="Y"/>
   <field name="SecondaryOrderID" required="N"/>
   <field name="ClOrdID" required="N"/>
   <field name="OrigClOrdID" required="N"/>
   <field name="ClientID" required="N"/>
   <field name="ExecBroker" required="N"/>
   <group name="NoContraBrokers" required="N">
    <field name="ContraBroker" required="N"/>
    <field name="ContraTrader" required="N"/>
    <field name="ContraTradeQty" required="N"/>
    <field name="ContraTradeTime" required="N"/>
   </group>
   <field name="ListID" required="N"/>
   <field name="ExecID" required="Y"/>
   <field name="ExecTransType" required="Y"/>
   <field name="ExecRefID" required="N"/>
   <field name="ExecType" required="Y"/>
   <field name="OrdStatus" required="Y"/>
   <field name="OrdRejReason" required="N"/>
   <field name="ExecRestatementReason" required="N"/>
   <field name="Account" required="N"/>
   <field name="SettlmntTyp" required="N"/>
   <field name="FutSettDate" required="N"/>
   <field name="Symbol" required="Y"/>
   <field name="SymbolSfx" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="IDSource" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="OptAttribute" required="N"/>
   <field name="ContractMultiplier" required="N"/>
   <field name="CouponRate" required="N"/>
   <field name="SecurityExchange" required="N"/>
   <field name="Issuer" required="N"/>
   <field name="EncodedIssuerLen" required="N"/>
   <field name="EncodedIssuer" required="N"/>
   <field name="SecurityDesc" required="N"/>
   <field name="EncodedSecurityDescLen" required="N"/>
   <field name="EncodedSecurityDesc" required="N"/>
   <field name="Side" required="Y"/>
   <field name="OrderQty" required="N"/>
   <field name="CashOrderQty" required="N"/>
   <field name="OrdType" required="N"/>
   <field name="Price" required="N"/>
   <field name="StopPx" required="N"/>
   <field name="PegDifference" required="N"/>
   <field name="DiscretionInst" required="N"/>
   <field name="DiscretionOffset" required="N"/>
   <field name="Currency" required="N"/>
   <field name="ComplianceID" required="N"/>
   <field name="SolicitedFlag" required="N"/>
   <field name="TimeInForce" required="N"/>
   <field name="EffectiveTime" required="N"/>
   <field name="ExpireDate" required="N"/>
   <field name="ExpireTime" required="N"/>
   <field name="ExecInst" required="N"/>
   <field name="Rule80A" required="N"/>
   <field name="LastShares" required="N"/>
   <field name="LastPx" required="N"/>
   <field name="LastSpotRate" required="N"/>
   <field name="LastForwardPoints" required="N"/>
   <field name="LastMkt" required="N"/>
   <field name="TradingSessionID" required="N"/>
   <field name="LastCapacity" required="N"/>
   <field name="LeavesQty" required="Y"/>
   <field name="CumQty" required="Y"/>
   <field name="AvgPx" required="Y"/>
   <field name="DayOrderQty" required="N"/>
   <field name="DayCumQty" required="N"/>
   <field name="DayAvgPx" required="N"/>
   <field name="GTBookingInst" required="N"/>
   <field name="TradeDate" required="N"/>
   <field name="TransactTime" required="N"/>
   <field name="ReportToExch" required="N"/>
   <field name="Commission" required="N"/>
   <field name="CommType" required="N"/>
   <field name="GrossTradeAmt" required="N"/>
   <field name="SettlCurrAmt" required="N"/>
   <field name="SettlCurrency" required="N"/>
   <field name="SettlCurrFxRate" required="N"/>
   <field name="SettlCurrFxRateCalc" required="N"/>
   <field name="HandlInst" required="N"/>
   <field name="MinQty" required="N"/>
   <field name="MaxFloor" required="N"/>
   <field name="OpenClose" required="N"/>
   <field name="MaxShow" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
   <field name="FutSettDate2" required="N"/>
   <field name="OrderQty2" required="N"/>
   <field name="ClearingFirm" required="N"/>
   <field name="ClearingAccount" required="N"/>
   <field name="MultiLegReportingType" required="N"/>
   <field name="SelfTradePrevention" required="N"/>
   <field name="RoutingInst" required="N"/>
   <field name="ExtendedExecInst" required="N"/>
   <field name="CrossPriority" required="N"/>
   <field name="DisplayIndicator" required="N"/>
   <field name="MaxRemovePct" required="N"/>
   <field name="DiscretionAmount" required="N"/>
   <field name="MinQtyMode" required="N"/>
   <field name="MidpointProgram" required="N"/>
   <field name="PilotException" required="N"/>
   <field name="SellAccount" required="N"/>
   <field name="AggregationUnit" required="N"/>
   <field name="RankedPrice" required="N"/>
   <field name="DisplayPrice" required="N"/>
   <field name="LiquidityIndicator" required="N"/>
   <field name="MatchID" required="N"/>
   <field name="NBB" required="N"/>
   <field name="NBO" required="N"/>
   <field name="PilotGroup" required="N"/>
   <field name="TradeExceptions" required="N"/>
   <field name="Firm" required="N"/>
   <field name="AwayBid" required="N"/>
   <field name="AwayOffer" required="N"/>
   <field name="OrderExecInst" required="N"/>
   <field name="OrderTimeInForce" required="N"/>
   <field name="VenueBid" required="N"/>
   <field name="VenueOffer" required="N"/>
   <field name="VenueCrossID" required="N"/>
  </message>
  <message name="OrderCancelReject" msgcat="app" msgtype="9">
   <field name="OrderID" required="Y"/>
   <field name="SecondaryOrderID" required="N"/>
   <field name="ClOrdID" required="Y"/>
   <field name="OrigClOrdID" required="Y"/>
   <field name="OrdStatus" required="Y"/>
   <field name="ClientID" required="N"/>
   <field name="ExecBroker" required="N"/>
   <field name="ListID" required="N"/>
   <field name="Account" required="N"/>
   <field name="TransactTime" required="N"/>
   <field name="CxlRejResponseTo" required="Y"/>
   <field name="CxlRejReason" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
   <field name="Firm" required="N"/>
  </message>
  <message name="Logon" msgcat="admin" msgtype="A">
   <field name="EncryptMethod" required="Y"/>
   <field name="HeartBtInt" required="Y"/>
   <field name="RawDataLength" required="N"/>
   <field name="RawData" required="N"/>
   <field name="ResetSeqNumFlag" required="N"/>
   <field name="MaxMessageSize" required="N"/>
   <group name="NoMsgTypes" required="N">
    <field name="RefMsgType" required="N"/>
    <field name="MsgDirection" required="N"/>
   </group>
   <field name="Username" required="N"/>
   <field name="Password" required="N"/>
  </message>
  <message name="NewOrderSingle" msgcat="app" msgtype="D">
   <field name="ClOrdID" required="Y"/>
   <field name="ClientID" required="N"/>
   <field name="ExecBroker" required="N"/>
   <field name="Account" required="N"/>
   <group name="NoAllocs" required="N">
    <field name="AllocAccount" required="N"/>
    <field name="AllocShares" required="N"/>
   </group>
   <field name="SettlmntTyp" required="N"/>
   <field name="FutSettDate" required="N"/>
   <field name="HandlInst" required="Y"/>
   <field name="ExecInst" required="N"/>
   <field name="MinQty" required="N"/>
   <field name="MaxFloor" required="N"/>
   <field name="ExDestination" required="N"/>
   <group name="NoTradingSessions" required="N">
    <field name="TradingSessionID" required="N"/>
   </group>
   <field name="ProcessCode" required="N"/>
   <field name="Symbol" required="Y"/>
   <field name="SymbolSfx" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="IDSource" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="OptAttribute" required="N"/>
   <field name="ContractMultiplier" required="N"/>
   <field name="CouponRate" required="N"/>
   <field name="SecurityExchange" required="N"/>
   <field name="Issuer" required="N"/>
   <field name="EncodedIssuerLen" required="N"/>
   <field name="EncodedIssuer" required="N"/>
   <field name="SecurityDesc" required="N"/>
   <field name="EncodedSecurityDescLen" required="N"/>
   <field name="EncodedSecurityDesc" required="N"/>
   <field name="PrevClosePx" required="N"/>
   <field name="Side" required="Y"/>
   <field name="LocateReqd" required="N"/>
   <field name="TransactTime" required="Y"/>
   <field name="OrderQty" required="N"/>
   <field name="CashOrderQty" required="N"/>
   <field name="OrdType" required="Y"/>
   <field name="Price" required="N"/>
   <field name="StopPx" required="N"/>
   <field name="Currency" required="N"/>
   <field name="ComplianceID" required="N"/>
   <field name="SolicitedFlag" required="N"/>
   <field name="IOIid" required="N"/>
   <field name="QuoteID" required="N"/>
   <field name="TimeInForce" required="N"/>
   <field name="EffectiveTime" required="N"/>
   <field name="ExpireDate" required="N"/>
   <field name="ExpireTime" required="N"/>
   <field name="GTBookingInst" required="N"/>
   <field name="Commission" required="N"/>
   <field name="CommType" required="N"/>
   <field name="Rule80A" required="N"/>
   <field name="ForexReq" required="N"/>
   <field name="SettlCurrency" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
   <field name="FutSettDate2" required="N"/>
   <field name="OrderQty2" required="N"/>
   <field name="OpenClose" required="N"/>
   <field name="CoveredOrUncovered" required="N"/>
   <field name="CustomerOrFirm" required="N"/>
   <field name="MaxShow" required="N"/>
   <field name="PegDifference" required="N"/>
   <field name="DiscretionInst" required="N"/>
   <field name="DiscretionOffset" required="N"/>
   <field name="ClearingFirm" required="N"/>
   <field name="ClearingAccount" required="N"/>
   <field name="OrderCapacity" required="N"/>
   <field name="SelfTradePrevention" required="N"/>
   <field name="RoutingInst" required="N"/>
   <field name="ExtendedExecInst" required="N"/>
   <field name="CrossPriority" required="N"/>
   <field name="DisplayIndicator" required="N"/>
   <field name="MaxRemovePct" required="N"/>
   <field name="DiscretionAmount" required="N"/>
   <field name="MinQtyMode" required="N"/>
   <field name="MidpointProgram" required="N"/>
   <field name="PilotException" required="N"/>
   <field name="SellAccount" required="N"/>
   <field name="AggregationUnit" required="N"/>
   <field name="OrderExecInst" required="N"/>
  </message>
  <message name="OrderCancelRequest" msgcat="app" msgtype="F">
   <field name="OrigClOrdID" required="Y"/>
   <field name="OrderID" required="N"/>
   <field name="ClOrdID" required="Y"/>
   <field name="ListID" required="N"/>
   <field name="Account" required="N"/>
   <field name="ClientID" required="N"/>
   <field name="ExecBroker" required="N"/>
   <field name="Symbol" required="Y"/>
   <field name="SymbolSfx" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="IDSource" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="OptAttribute" required="N"/>
   <field name="ContractMultiplier" required="N"/>
   <field name="CouponRate" required="N"/>
   <field name="SecurityExchange" required="N"/>
   <field name="Issuer" required="N"/>
   <field name="EncodedIssuerLen" required="N"/>
   <field name="EncodedIssuer" required="N"/>
   <field name="SecurityDesc" required="N"/>
   <field name="EncodedSecurityDescLen" required="N"/>
   <field name="EncodedSecurityDesc" required="N"/>
   <field name="Side" required="Y"/>
   <field name="TransactTime" required="Y"/>
   <field name="OrderQty" required="N"/>
   <field name="CashOrderQty" required="N"/>
   <field name="ComplianceID" required="N"/>
   <field name="SolicitedFlag" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="OrderCancelReplaceRequest" msgcat="app" msgtype="G">
   <field name="OrderID" required="N"/>
   <field name="ClientID" required="N"/>
   <field name="ExecBroker" required="N"/>
   <field name="OrigClOrdID" required="Y"/>
   <field name="ClOrdID" required="Y"/>
   <field name="ListID" required="N"/>
   <field name="Account" required="N"/>
   <group name="NoAllocs" required="N">
    <field name="AllocAccount" required="N"/>
    <field name="AllocShares" required="N"/>
   </group>
   <field name="SettlmntTyp" required="N"/>
   <field name="FutSettDate" required="N"/>
   <field name="HandlInst" required="Y"/>
   <field name="ExecInst" required="N"/>
   <field name="MinQty" required="N"/>
   <field name="MaxFloor" required="N"/>
   <field name="ExDestination" required="N"/>
   <group name="NoTradingSessions" required="N">
    <field name="TradingSessionID" required="N"/>
   </group>
   <field name="Symbol" required="Y"/>
   <field name="SymbolSfx" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="IDSource" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="OptAttribute" required="N"/>
   <field name="ContractMultiplier" required="N"/>
   <field name="CouponRate" required="N"/>
   <field name="SecurityExchange" required="N"/>
   <field name="Issuer" required="N"/>
   <field name="EncodedIssuerLen" required="N"/>
   <field name="EncodedIssuer" required="N"/>
   <field name="SecurityDesc" required="N"/>
   <field name="EncodedSecurityDescLen" required="N"/>
   <field name="EncodedSecurityDesc" required="N"/>
   <field name="Side" required="Y"/>
   <field name="TransactTime" required="Y"/>
   <field name="OrderQty" required="N"/>
   <field name="CashOrderQty" required="N"/>
   <field name="OrdType" required="Y"/>
   <field name="Price" required="N"/>
   <field name="StopPx" required="N"/>
   <field name="PegDifference" required="N"/>
   <field name="DiscretionInst" required="N"/>
   <field name="DiscretionOffset" required="N"/>
   <field name="ComplianceID" required="N"/>
   <field name="SolicitedFlag" required="N"/>
   <field name="Currency" required="N"/>
   <field name="TimeInForce" required="N"/>
   <field name="EffectiveTime" required="N"/>
   <field name="ExpireDate" required="N"/>
   <field name="ExpireTime" required="N"/>
   <field name="GTBookingInst" required="N"/>
   <field name="Commission" required="N"/>
   <field name="CommType" required="N"/>
   <field name="Rule80A" required="N"/>
   <field name="ForexReq" required="N"/>
   <field name="SettlCurrency" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
   <field name="FutSettDate2" required="N"/>
   <field name="OrderQty2" required="N"/>
   <field name="OpenClose" required="N"/>
   <field name="CoveredOrUncovered" required="N"/>
   <field name="CustomerOrFirm" required="N"/>
   <field name="MaxShow" required="N"/>
   <field name="LocateReqd" required="N"/>
   <field name="ClearingFirm" required="N"/>
   <field name="ClearingAccount" required="N"/>
   <field name="OrderCapacity" required="N"/>
   <field name="SelfTradePrevention" required="N"/>
   <field name="RoutingInst" required="N"/>
   <field name="ExtendedExecInst" required="N"/>
   <field name="CrossPriority" required="N"/>
   <field name="DisplayIndicator" required="N"/>
   <field name="MaxRemovePct" required="N"/>
   <field name="DiscretionAmount" required="N"/>
   <field name="MinQtyMode" required="N"/>
   <field name="MidpointProgram" required="N"/>
   <field name="PilotException" required="N"/>
   <field name="SellAccount" required="N"/>
   <field name="AggregationUnit" required="N"/>
  </message>
  <message name="OrderStatusRequest" msgcat="app" msgtype="H">
   <field name="OrderID" required="N"/>
   <field name="ClOrdID" required="Y"/>
   <field name="ClientID" required="N"/>
   <field name="Account" required="N"/>
   <field name="ExecBroker" required="N"/>
   <field name="Symbol" required="Y"/>
   <field name="SymbolSfx" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="IDSource" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="OptAttribute" required="N"/>
   <field name="ContractMultiplier" required="N"/>
   <field name="CouponRate" required="N"/>
   <field name="SecurityExchange" required="N"/>
   <field name="Issuer" required="N"/>
   <field name="EncodedIssuerLen" required="N"/>
   <field name="EncodedIssuer" required="N"/>
   <field name="SecurityDesc" required="N"/>
   <field name="EncodedSecurityDescLen" required="N"/>
   <field name="EncodedSecurityDesc" required="N"/>
   <field name="Side" required="Y"/>
  </message>
  <message name="MarketDataRequest" msgcat="app" msgtype="V">
   <field name="MDReqID" required="Y"/>
   <field name="SubscriptionRequestType" required="Y"/>
   <field name="MarketDepth" required="Y"/>
   <field name="MDUpdateType" required="N"/>
   <field name="AggregatedBook" required="N"/>
   <group name="NoMDEntryTypes" required="Y">
    <field name="MDEntryType" required="Y"/>
   </group>
   <group name="NoRelatedSym" required="Y">
    <field name="Symbol" required="Y"/>
    <field name="SymbolSfx" required="N"/>
    <field name="SecurityID" required="N"/>
    <field name="IDSource" required="N"/>
    <field name="SecurityType" required="N"/>
    <field name="MaturityMonthYear" required="N"/>
    <field name="MaturityDay" required="N"/>
    <field name="PutOrCall" required="N"/>
    <field name="StrikePrice" required="N"/>
    <field name="OptAttribute" required="N"/>
    <field name="ContractMultiplier" required="N"/>
    <field name="CouponRate" required="N"/>
    <field name="SecurityExchange" required="N"/>
    <field name="Issuer" required="N"/>
    <field name="EncodedIssuerLen" required="N"/>
    <field name="EncodedIssuer" required="N"/>
    <field name="SecurityDesc" required="N"/>
    <field name="EncodedSecurityDescLen" required="N"/>
    <field name="EncodedSecurityDesc" required="N"/>
    <field name="TradingSessionID" required="N"/>
   </group>
  </message>
  <message name="MarketDataSnapshotFullRefresh" msgcat="app" msgtype="W">
   <field name="MDReqID" required="N"/>
   <field name="Symbol" required="Y"/>
   <field name="SymbolSfx" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="IDSource" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="OptAttribute" required="N"/>
   <field name="ContractMultiplier" required="N"/>
   <field name="CouponRate" required="N"/>
   <field name="SecurityExchange" required="N"/>
   <field name="Issuer" required="N"/>
   <field name="EncodedIssuerLen" required="N"/>
   <field name="EncodedIssuer" required="N"/>
   <field name="SecurityDesc" required="N"/>
   <field name="EncodedSecurityDescLen" required="N"/>
   <field name="EncodedSecurityDesc" required="N"/>
   <field name="FinancialStatus" required="N"/>
   <field name="CorporateAction" required="N"/>
   <field name="TotalVolumeTraded" required="N"/>
   <group name="NoMDEntries" required="Y">
    <field name="MDEntryType" required="Y"/>
    <field name="MDEntryPx" required="Y"/>
    <field name="Currency" required="N"/>
    <field name="MDEntrySize" required="N"/>
    <field name="MDEntryDate" required="N"/>
    <field name="MDEntryTime" required="N"/>
    <field name="TickDirection" required="N"/>
    <field name="MDMkt" required="N"/>
    <field name="TradingSessionID" required="N"/>
    <field name="QuoteCondition" required="N"/>
    <field name="TradeCondition" required="N"/>
    <field name="MDEntryOriginator" required="N"/>
    <field name="LocationID" required="N"/>
    <field name="DeskID" required="N"/>
    <field name="OpenCloseSettleFlag" required="N"/>
    <field name="TimeInForce" required="N"/>
    <field name="ExpireDate" required="N"/>
    <field name="ExpireTime" required="N"/>
    <field name="MinQty" required="N"/>
    <field name="ExecInst" required="N"/>
    <field name="SellerDays" required="N"/>
    <field name="OrderID" required="N"/>
    <field name="QuoteEntryID" required="N"/>
    <field name="MDEntryBuyer" required="N"/>
    <field name="MDEntrySeller" required="N"/>
    <field name="NumberOfOrders" required="N"/>
    <field name="MDEntryPositionNo" required="N"/>
    <field name="Text" required="N"/>
    <field name="EncodedTextLen" required="N"/>
    <field name="EncodedText" required="N"/>
   </group>
  </message>
  <message name="MarketDataIncrementalRefresh" msgcat="app" msgtype="X">
   <field name="MDReqID" required="N"/>
   <group name="NoMDEntries" required="Y">
    <field name="MDUpdateAction" required="Y"/>
    <field name="DeleteReason" required="N"/>
    <field name="MDEntryType" required="N"/>
    <field name="MDEntryID" required="N"/>
    <field name="MDEntryRefID" required="N"/>
    <field name="Symbol" required="N"/>
    <field name="SymbolSfx" required="N"/>
    <field name="SecurityID" required="N"/>
    <field name="IDSource" required="N"/>
    <field name="SecurityType" required="N"/>
    <field name="MaturityMonthYear" required="N"/>
    <field name="MaturityDay" required="N"/>
    <field name="PutOrCall" required="N"/>
    <field name="StrikePrice" required="N"/>
    <field name="OptAttribute" required="N"/>
    <field name="ContractMultiplier" required="N"/>
    <field name="CouponRate" required="N"/>
    <field name="SecurityExchange" required="N"/>
    <field name="Issuer" required="N"/>
    <field name="EncodedIssuerLen" required="N"/>
    <field name="EncodedIssuer" required="N"/>
    <field name="SecurityDesc" required="N"/>
    <field name="EncodedSecurityDescLen" required="N"/>
    <field name="EncodedSecurityDesc" required="N"/>
    <field name="FinancialStatus" required="N"/>
    <field name="CorporateAction" required="N"/>
    <field name="MDEntryPx" required="N"/>
    <field name="Currency" required="N"/>
    <field name="MDEntrySize" required="N"/>
    <field name="MDEntryDate" required="N"/>
    <field name="MDEntryTime" required="N"/>
    <field name="TickDirection" required="N"/>
    <field name="MDMkt" required="N"/>
    <field name="TradingSessionID" required="N"/>
    <field name="QuoteCondition" required="N"/>
    <field name="TradeCondition" required="N"/>
    <field name="MDEntryOriginator" required="N"/>
    <field name="LocationID" required="N"/>
    <field name="DeskID" required="N"/>
    <field name="OpenCloseSettleFlag" required="N"/>
    <field name="TimeInForce" required="N"/>
    <field name="ExpireDate" required="N"/>
    <field name="ExpireTime" required="N"/>
    <field name="MinQty" required="N"/>
    <field name="ExecInst" required="N"/>
    <field name="SellerDays" required="N"/>
    <field name="OrderID" required="N"/>
    <field name="QuoteEntryID" required="N"/>
    <field name="MDEntryBuyer" required="N"/>
    <field name="MDEntrySeller" required="N"/>
    <field name="NumberOfOrders" required="N"/>
    <field name="MDEntryPositionNo" required="N"/>
    <field name="TotalVolumeTraded" required="N"/>
    <field name="Text" required="N"/>
    <field name="EncodedTextLen" required="N"/>
    <field name="EncodedText" required="N"/>
   </group>
  </message>
  <message name="MarketDataRequestReject" msgcat="app" msgtype="Y">
   <field name="MDReqID" required="Y"/>
   <field name="MDReqRejReason" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="SecurityStatus" msgcat="app" msgtype="f">
   <field name="SecurityStatusReqID" required="N"/>
   <field name="Symbol" required="Y"/>
   <field name="SymbolSfx" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="IDSource" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="OptAttribute" required="N"/>
   <field name="ContractMultiplier" required="N"/>
   <field name="CouponRate" required="N"/>
   <field name="SecurityExchange" required="N"/>
   <field name="Issuer" required="N"/>
   <field name="EncodedIssuerLen" required="N"/>
   <field name="EncodedIssuer" required="N"/>
   <field name="SecurityDesc" required="N"/>
   <field name="EncodedSecurityDescLen" required="N"/>
   <field name="EncodedSecurityDesc" required="N"/>
   <field name="Currency" required="N"/>
   <field name="TradingSessionID" required="N"/>
   <field name="UnsolicitedIndicator" required="N"/>
   <field name="SecurityTradingStatus" required="N"/>
   <field name="FinancialStatus" required="N"/>
   <field name="CorporateAction" required="N"/>
   <field name="HaltReasonChar" required="N"/>
   <field name="InViewOfCommon" required="N"/>
   <field name="DueToRelated" required="N"/>
   <field name="BuyVolume" required="N"/>
   <field name="SellVolume" required="N"/>
   <field name="HighPx" required="N"/>
   <field name="LowPx" required="N"/>
   <field name="LastPx" required="N"/>
   <field name="TransactTime" required="N"/>
   <field name="Adjustment" required="N"/>
   <field name="RetailLiquidity" required="N"/>
  </message>
  <message name="BusinessMessageReject" msgcat="app" msgtype="j">
   <field name="RefSeqNum" required="N"/>
   <field name="RefMsgType" required="Y"/>
   <field name="BusinessRejectRefID" required="N"/>
   <field name="BusinessRejectReason" required="Y"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="DontKnowTrade" msgcat="app" msgtype="Q">
   <field name="OrderID" required="Y"/>
   <field name="ExecID" required="Y"/>
   <field name="DKReason" required="Y"/>
   <field name="Symbol" required="Y"/>
   <field name="Side" required="Y"/>
   <field name="OrderQty" required="N"/>
   <field name="Text" required="N"/>
  </message>
 </messages>
 <trailer>
  <field name="SignatureLength" required="N"/>
  <field name="Signature" required="N"/>
  <field name="CheckSum" required="Y"/>
 </trailer>
 <components/>
 <fields>
  <field number="1" name="Account" type="STRING"/>
  <field number="6" name="AvgPx" type="PRICE"/>
  <field number="7" name="BeginSeqNo" type="INT"/>
  <field number="8" name="BeginString" type="STRING"/>
  <field number="9" name="BodyLength" type="INT"/>
  <field number="10" name="CheckSum" type="STRING"/>
  <field number="11" name="ClOrdID" type="STRING"/>
  <field number="12" name="Commission" type="AMT"/>
  <field number="13" name="CommType" type="CHAR">
   <value enum="1" description="PER_SHARE"/>
   <value enum="2" description="PERCENTAGE"/>
   <value enum="3" description="ABSOLUTE"/>
  </field>
  <field number="14" name="CumQty" type="QTY"/>
  <field number="15" name="Currency" type="CURRENCY"/>
  <field number="16" name="EndSeqNo" type="INT"/>
  <field number="17" name="ExecID" type="STRING"/>
  <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING">
   <value enum="0" description="STAY_ON_OFFERSIDE"/>
   <value enum="1" description="NOT_HELD"/>
   <value enum="2" description="WORK"/>
   <value enum="3" description="GO_ALONG"/>
   <value enum="4" description="OVER_THE_DAY"/>
   <value enum="5" description="HELD"/>
   <value enum="6" description="PARTICIPATE_DONT_INITIATE"/>
   <value enum="7" description="STRICT_SCALE"/>
   <value enum="8" description="TRY_TO_SCALE"/>
   <value enum="9" description="STAY_ON_BIDSIDE"/>
   <value enum="A" description="NO_CROSS"/>
   <value enum="B" description="OK_TO_CROSS"/>
   <value enum="C" description="CALL_FIRST"/>
   <value enum="D" description="PERCENT_OF_VOLUME"/>
   <value enum="E" description="DO_NOT_INCREASE"/>
   <value enum="F" description="DO_NOT_REDUCE"/>
   <value enum="G" description="ALL_OR_NONE"/>
   <value enum="I" description="INSTITUTIONS_ONLY"/>
   <value enum="L" description="ALTERNATIVE_MIDPOINT_PEG"/>
   <value enum="M" description="MID_PRICE_PEG"/>
   <value enum="N" description="NON_NEGOTIABLE"/>
   <value enum="O" description="OPENING_PEG"/>
   <value enum="P" description="MARKET_PEG"/>
   <value enum="R" description="PRIMARY_PEG"/>
   <value enum="S" description="SUSPEND"/>
   <value enum="T" description="FIXED_PEG_TO_LOCAL_BEST_BID_OR_OFFER_AT_TIME_OF_ORDER"/>
   <value enum="U" description="SUPPLEMENTAL_PEG"/>
   <value enum="V" description="NETTING"/>
   <value enum="W" description="PEG_TO_VWAP"/>
   <value enum="Q" description="MARKET_MAKER_PEG"/>
   <value enum="f" description="INTERMARKET_SWEEP"/>
   <value enum="m" description="MIDPOINT_PEG_NOT_WHEN_LOCKED"/>
   <value enum="y" description="TRADE_AT_INTERMARKET_SWEEP"/>
  </field>
  <field number="19" name="ExecRefID" type="STRING"/>
  <field number="20" name="ExecTransType" type="CHAR">
   <value enum="0" description="NEW"/>
   <value enum="1" description="CANCEL"/>
   <value enum="2" description="CORRECT"/>
   <value enum="3" description="STATUS"/>
  </field>
  <field number="21" name="HandlInst" type="CHAR">
   <value enum="1" description="AUTOMATED_EXECUTION_ORDER_PRIVATE_NO_BROKER_INTERVENTION"/>
   <value enum="2" description="AUTOMATED_EXECUTION_ORDER_PUBLIC_BROKER_INTERVENTION_OK"/>
   <value enum="3" description="MANUAL_ORDER_BEST_EXECUTION"/>
  </field>
  <field number="22" name="IDSource" type="STRING">
   <value enum="1" description="CUSIP"/>
   <value enum="2" description="SEDOL"/>
   <value enum="3" description="QUIK"/>
   <value enum="4" description="ISIN_NUMBER"/>
   <value enum="5" description="RIC_CODE"/>
   <value enum="6" description="ISO_CURRENCY_CODE"/>
   <value enum="7" description="ISO_COUNTRY_CODE"/>
   <value enum="8" description="EXCHANGE_SYMBOL"/>
   <value enum="9" description="CONSOLIDATED_TAPE_ASSOCIATION"/>
  </field>
  <field number="23" name="IOIid" type="STRING"/>
  <field number="25" name="IOIQltyInd" type="CHAR">
   <value enum="H" description="HIGH"/>
   <value enum="L" description="LOW"/>
   <value enum="M" description="MEDIUM"/>
  </field>
  <field number="26" name="IOIRefID" type="STRING"/>
  <field number="27" name="IOIShares" type="STRING">
   <value enum="L" description="LARGE"/>
   <value enum="M" description="MEDIUM"/>
   <value enum="S" description="SMALL"/>
  </field>
  <field number="28" name="IOITransType" type="CHAR">
   <value enum="C" description="CANCEL"/>
   <value enum="N" description="NEW"/>
   <value enum="R" description="REPLACE"/>
  </field>
  <field number="29" name="LastCapacity" type="CHAR">
   <value enum="1" description="AGENT"/>
   <value enum="2" description="CROSS_AS_AGENT"/>
   <value enum="3" description="CROSS_AS_PRINCIPAL"/>
   <value enum="4" description="PRINCIPAL"/>
  </field>
  <field number="30" name="LastMkt" type="EXCHANGE"/>
  <field number="31" name="LastPx" type="PRICE"/>
  <field number="32" name="LastShares" type="QTY"/>
  <field number="34" name="MsgSeqNum" type="INT"/>
  <field number="35" name="MsgType" type="STRING">
   <value enum="0" description="HEARTBEAT"/>
   <value enum="1" description="TEST_REQUEST"/>
   <value enum="2" description="RESEND_REQUEST"/>
   <value enum="3" description="REJECT"/>
   <value enum="4" description="SEQUENCE_RESET"/>
   <value enum="5" description="LOGOUT"/>
   <value enum="6" description="INDICATION_OF_INTEREST"/>
   <value enum="8" description="EXECUTION_REPORT"/>
   <value enum="9" description="ORDER_CANCEL_REJECT"/>
   <value enum="A" description="LOGON"/>
   <value enum="D" description="ORDER_SINGLE"/>
   <value enum="f" description="SECURITY_STATUS"/>
   <value enum="F" description="ORDER_CANCEL_REQUEST"/>
   <value enum="G" description="ORDER_CANCEL_REPLACE_REQUEST"/>
   <value enum="H" description="ORDER_STATUS_REQUEST"/>
   <value enum="j" description="BUSINESS_MESSAGE_REJECT"/>
   <value enum="Q" description="DONTKNOWTRADE"/>
   <value enum="V" description="MARKET_DATA_REQUEST"/>
   <value enum="W" description="MARKET_DATA_SNAPSHOT_FULL_REFRESH"/>
   <value enum="X" description="MARKET_DATA_INCREMENTAL_REFRESH"/>
   <value enum="Y" description="MARKET_DATA_REQUEST_REJECT"/>
  </field>
  <field number="36" name="NewSeqNo" type="INT"/>
  <field number="37" name="OrderID" type="STRING"/>
  <field number="38" name="OrderQty" type="QTY"/>
  <field number="39" name="OrdStatus" type="CHAR">
   <value enum="0" description="NEW"/>
   <value enum="1" description="PARTIALLY_FILLED"/>
   <value enum="2" description="FILLED"/>
   <value enum="3" description="DONE_FOR_DAY"/>
   <value enum="4" description="CANCELED"/>
   <value enum="5" description="REPLACED"/>
   <value enum="6" description="PENDING_CANCEL"/>
   <value enum="7" description="STOPPED"/>
   <value enum="8" description="REJECTED"/>
   <value enum="9" description="SUSPENDED"/>
   <value enum="A" description="PENDING_NEW"/>
   <value enum="B" description="CALCULATED"/>
   <value enum="C" description="EXPIRED"/>
   <value enum="D" description="ACCEPTED_FOR_BIDDING"/>
   <value enum="E" description="PENDING_REPLACE"/>
  </field>
  <field number="40" name="OrdType" type="CHAR">
   <value enum="1" description="MARKET"/>
   <value enum="2" description="LIMIT"/>
   <value enum="3" description="STOP"/>
   <value enum="4" description="STOP_LIMIT"/>
   <value enum="5" description="MARKET_ON_CLOSE"/>
   <value enum="6" description="WITH_OR_WITHOUT"/>
   <value enum="7" description="LIMIT_OR_BETTER"/>
   <value enum="8" description="LIMIT_WITH_OR_WITHOUT"/>
   <value enum="9" description="ON_BASIS"/>
   <value enum="A" description="ON_CLOSE"/>
   <value enum="B" description="LIMIT_ON_CLOSE"/>
   <value enum="C" description="FOREX_C"/>
   <value enum="D" description="PREVIOUSLY_QUOTED"/>
   <value enum="E" description="PREVIOUSLY_INDICATED"/>
   <value enum="F" description="FOREX_F"/>
   <value enum="G" description="FOREX_G"/>
   <value enum="H" description="FOREX_H"/>
   <value enum="I" description="FUNARI"/>
   <value enum="P" description="PEGGED"/>
  </field>
  <field number="41" name="OrigClOrdID" type="STRING"/>
  <field number="43" name="PossDupFlag" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="44" name="Price" type="PRICE"/>
  <field number="45" name="RefSeqNum" type="INT"/>
  <field number="47" name="Rule80A" type="CHAR">
   <value enum="A" description="AGENCY_SINGLE_ORDER"/>
   <value enum="B" description="SHORT_EXEMPT_TRANSACTION_B"/>
   <value enum="C" description="PROGRAM_ORDER_NON_INDEX_ARB_FOR_MEMBER_FIRM_ORG"/>
   <value enum="D" description="PROGRAM_ORDER_INDEX_ARB_FOR_MEMBER_FIRM_ORG"/>
   <value enum="E" description="REGISTERED_EQUITY_MARKET_MAKER_TRADES"/>
   <value enum="F" description="SHORT_EXEMPT_TRANSACTION_F"/>
   <value enum="H" description="SHORT_EXEMPT_TRANSACTION_H"/>
   <value enum="I" description="INDIVIDUAL_INVESTOR_SINGLE_ORDER"/>
   <value enum="J" description="PROGRAM_ORDER_INDEX_ARB_FOR_INDIVIDUAL_CUSTOMER"/>
   <value enum="K" description="PROGRAM_ORDER_NON_INDEX_ARB_FOR_INDIVIDUAL_CUSTOMER"/>
   <value enum="L" description="SHORT_EXEMPT_TRANSACTION_FOR_MEMBER_COMPETING_MARKET_MAKER_AFFILIATED_WITH_THE_FIRM_CLEARING_THE_TRADE"/>
   <value enum="M" description="PROGRAM_ORDER_INDEX_ARB_FOR_OTHER_MEMBER"/>
   <value enum="N" description="PROGRAM_ORDER_NON_INDEX_ARB_FOR_OTHER_MEMBER"/>
   <value enum="O" description="COMPETING_DEALER_TRADES_O"/>
   <value enum="P" description="PRINCIPAL"/>
   <value enum="R" description="RISKLESS_PRINCIPAL"/>
   <value enum="S" description="SPECIALIST_TRADES"/>
   <value enum="T" description="COMPETING_DEALER_TRADES_T"/>
   <value enum="U" description="PROGRAM_ORDER_INDEX_ARB_FOR_OTHER_AGENCY"/>
   <value enum="W" description="ALL_OTHER_ORDERS_AS_AGENT_FOR_OTHER_MEMBER"/>
   <value enum="X" description="SHORT_EXEMPT_TRANSACTION_FOR_MEMBER_COMPETING_MARKET_MAKER_NOT_AFFILIATED_WITH_THE_FIRM_CLEARING_THE_TRADE"/>
   <value enum="Y" description="PROGRAM_ORDER_NON_INDEX_ARB_FOR_OTHER_AGENCY"/>
   <value enum="Z" description="SHORT_EXEMPT_TRANSACTION_FOR_NON_MEMBER_COMPETING_MARKET_MAKER"/>
  </field>
  <field number="48" name="SecurityID" type="STRING"/>
  <field number="49" name="SenderCompID" type="STRING"/>
  <field number="50" name="SenderSubID" type="STRING"/>
  <field number="52" name="SendingTime" type="UTCTIMESTAMP"/>
  <field number="54" name="Side" type="CHAR">
   <value enum="1" description="BUY"/>
   <value enum="2" description="SELL"/>
   <value enum="3" description="BUY_MINUS"/>
   <value enum="4" description="SELL_PLUS"/>
   <value enum="5" description="SELL_SHORT"/>
   <value enum="6" description="SELL_SHORT_EXEMPT"/>
   <value enum="7" description="UNDISCLOSED"/>
   <value enum="8" description="CROSS"/>
   <value enum="9" description="CROSS_SHORT"/>
  </field>
  <field number="55" name="Symbol" type="STRING"/>
  <field number="56" name="TargetCompID" type="STRING"/>
  <field number="57" name="TargetSubID" type="STRING"/>
  <field number="58" name="Text" type="STRING"/>
  <field number="59" name="TimeInForce" type="CHAR">
   <value enum="0" description="DAY"/>
   <value enum="1" description="GOOD_TILL_CANCEL"/>
   <value enum="2" description="AT_THE_OPENING"/>
   <value enum="3" description="IMMEDIATE_OR_CANCEL"/>
   <value enum="4" description="FILL_OR_KILL"/>
   <value enum="5" description="GOOD_TILL_CROSSING"/>
   <value enum="6" description="GOOD_TILL_DATE"/>
   <value enum="7" description="AT_THE_CLOSE"/>
   <value enum="R" description="REGULAR_HOURS_ONLY"/>
  </field>
  <field number="60" name="TransactTime" type="UTCTIMESTAMP"/>
  <field number="62" name="ValidUntilTime" type="UTCTIMESTAMP"/>
  <field number="63" name="SettlmntTyp" type="CHAR">
   <value enum="0" description="REGULAR"/>
   <value enum="1" description="CASH"/>
   <value enum="2" description="NEXT_DAY"/>
   <value enum="3" description="T_PLUS_2"/>
   <value enum="4" description="T_PLUS_3"/>
   <value enum="5" description="T_PLUS_4"/>
   <value enum="6" description="FUTURE"/>
   <value enum="7" description="WHEN_ISSUED"/>
   <value enum="8" description="SELLERS_OPTION"/>
   <value enum="9" description="T_PLUS_5"/>
  </field>
  <field number="64" name="FutSettDate" type="LOCALMKTDATE"/>
  <field number="65" name="SymbolSfx" type="STRING"/>
  <field number="66" name="ListID" type="STRING"/>
  <field number="75" name="TradeDate" type="LOCALMKTDATE"/>
  <field number="76" name="ExecBroker" type="STRING"/>
  <field number="77" name="OpenClose" type="CHAR">
   <value enum="C" description="CLOSE"/>
   <value enum="O" description="OPEN"/>
  </field>
  <field number="78" name="NoAllocs" type="INT"/>
  <field number="79" name="AllocAccount" type="STRING"/>
  <field number="80" name="AllocShares" type="QTY"/>
  <field number="81" name="ProcessCode" type="CHAR">
   <value enum="0" description="REGULAR"/>
   <value enum="1" description="SOFT_DOLLAR"/>
   <value enum="2" description="STEP_IN"/>
   <value enum="3" description="STEP_OUT"/>
   <value enum="4" description="SOFT_DOLLAR_STEP_IN"/>
   <value enum="5" description="SOFT_DOLLAR_STEP_OUT"/>
   <value enum="6" description="PLAN_SPONSOR"/>
  </field>
  <field number="89" name="Signature" type="DATA"/>
  <field number="90" name="SecureDataLen" type="LENGTH"/>
  <field number="91" name="SecureData" type="DATA"/>
  <field number="93" name="SignatureLength" type="LENGTH"/>
  <field number="95" name="RawDataLength" type="LENGTH"/>
  <field number="96" name="RawData" type="DATA"/>
  <field number="97" name="PossResend" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="98" name="EncryptMethod" type="INT">
   <value enum="0" description="NONE"/>
   <value enum="1" description="PKCS"/>
   <value enum="2" description="DES"/>
   <value enum="3" description="PKCS_DES"/>
   <value enum="4" description="PGP_DES"/>
   <value enum="5" description="PGP_DES_MD5"/>
   <value enum="6" description="PEM_DES_MD5"/>
  </field>
  <field number="99" name="StopPx" type="PRICE"/>
  <field number="100" name="ExDestination" type="EXCHANGE"/>
  <field number="102" name="CxlRejReason" type="INT">
   <value enum="0" description="TOO_LATE_TO_CANCEL"/>
   <value enum="1" description="UNKNOWN_ORDER"/>
   <value enum="2" description="BROKER_OPTION"/>
   <value enum="3" description="ORDER_ALREADY_IN_PENDING_CANCEL_OR_PENDING_REPLACE_STATUS"/>
  </field>
  <field number="103" name="OrdRejReason" type="INT">
   <value enum="0" description="BROKER_OPTION"/>
   <value enum="1" description="UNKNOWN_SYMBOL"/>
   <value enum="2" description="EXCHANGE_CLOSED"/>
   <value enum="3" description="ORDER_EXCEEDS_LIMIT"/>
   <value enum="4" description="TOO_LATE_TO_ENTER"/>
   <value enum="5" description="UNKNOWN_ORDER"/>
   <value enum="6" description="DUPLICATE_ORDER"/>
   <value enum="7" description="DUPLICATE_OF_A_VERBALLY_COMMUNICATED_ORDER"/>
   <value enum="8" description="STALE_ORDER"/>
  </field>
  <field number="104" name="IOIQualifier" type="CHAR">
   <value enum="A" description="ALL_OR_NONE"/>
   <value enum="C" description="AT_THE_CLOSE"/>
   <value enum="I" description="IN_TOUCH_WITH"/>
   <value enum="L" description="LIMIT"/>
   <value enum="M" description="MORE_BEHIND"/>
   <value enum="O" description="AT_THE_OPEN"/>
   <value enum="P" description="TAKING_A_POSITION"/>
   <value enum="Q" description="AT_THE_MARKET"/>
   <value enum="R" description="READY_TO_TRADE"/>
   <value enum="S" description="PORTFOLIO_SHOW_N"/>
   <value enum="T" description="THROUGH_THE_DAY"/>
   <value enum="V" description="VERSUS"/>
   <value enum="W" description="INDICATION"/>
   <value enum="X" description="CROSSING_OPPORTUNITY"/>
   <value enum="Y" description="AT_THE_MIDPOINT"/>
   <value enum="Z" description="PRE_OPEN"/>
  </field>
  <field number="106" name="Issuer" type="STRING"/>
  <field number="107" name="SecurityDesc" type="STRING"/>
  <field number="108" name="HeartBtInt" type="INT"/>
  <field number="109" name="ClientID" type="STRING"/>
  <field number="110" name="MinQty" type="QTY"/>
  <field number="111" name="MaxFloor" type="QTY"/>
  <field number="112" name="TestReqID" type="STRING"/>
  <field number="113" name="ReportToExch" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="114" name="LocateReqd" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="115" name="OnBehalfOfCompID" type="STRING"/>
  <field number="116" name="OnBehalfOfSubID" type="STRING"/>
  <field number="117" name="QuoteID" type="STRING"/>
  <field number="119" name="SettlCurrAmt" type="AMT"/>
  <field number="120" name="SettlCurrency" type="CURRENCY"/>
  <field number="121" name="ForexReq" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP"/>
  <field number="123" name="GapFillFlag" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="126" name="ExpireTime" type="UTCTIMESTAMP"/>
  <field number="127" name="DKReason" type="CHAR">
   <value enum="C" description="QUANTITY_EXCEEDS_ORDER"/>
   <value enum="D" description="NO_MATCHING_ORDER"/>
   <value enum="E" description="PRICE_EXCEEDS_LIMIT"/>
  </field>
  <field number="128" name="DeliverToCompID" type="STRING"/>
  <field number="129" name="DeliverToSubID" type="STRING"/>
  <field number="130" name="IOINaturalFlag" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="140" name="PrevClosePx" type="PRICE"/>
  <field number="141" name="ResetSeqNumFlag" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="142" name="SenderLocationID" type="STRING"/>
  <field number="143" name="TargetLocationID" type="STRING"/>
  <field number="144" name="OnBehalfOfLocationID" type="STRING"/>
  <field number="145" name="DeliverToLocationID" type="STRING"/>
  <field number="146" name="NoRelatedSym" type="INT"/>
  <field number="149" name="URLLink" type="STRING"/>
  <field number="150" name="ExecType" type="CHAR">
   <value enum="0" description="NEW"/>
   <value enum="1" description="PARTIAL_FILL"/>
   <value enum="2" description="FILL"/>
   <value enum="3" description="DONE_FOR_DAY"/>
   <value enum="4" description="CANCELED"/>
   <value enum="5" description="REPLACE"/>
   <value enum="6" description="PENDING_CANCEL"/>
   <value enum="7" description="STOPPED"/>
   <value enum="8" description="REJECTED"/>
   <value enum="9" description="SUSPENDED"/>
   <value enum="A" description="PENDING_NEW"/>
   <value enum="B" description="CALCULATED"/>
   <value enum="C" description="EXPIRED"/>
   <value enum="D" description="RESTATED"/>
   <value enum="E" description="PENDING_REPLACE"/>
  </field>
  <field number="151" name="LeavesQty" type="QTY"/>
  <field number="152" name="CashOrderQty" type="QTY"/>
  <field number="155" name="SettlCurrFxRate" type="FLOAT"/>
  <field number="156" name="SettlCurrFxRateCalc" type="CHAR">
   <value enum="M" description="MULTIPLY"/>
   <value enum="D" description="DIVIDE"/>
  </field>
  <field number="167" name="SecurityType" type="STRING">
   <value enum="?" description="WILDCARD_ENTRY"/>
   <value enum="BA" description="BANKERS_ACCEPTANCE"/>
   <value enum="CB" description="CONVERTIBLE_BOND"/>
   <value enum="CD" description="CERTIFICATE_OF_DEPOSIT"/>
   <value enum="CMO" description="COLLATERALIZE_MORTGAGE_OBLIGATION"/>
   <value enum="CORP" description="CORPORATE_BOND"/>
   <value enum="CP" description="COMMERCIAL_PAPER"/>
   <value enum="CPP" description="CORPORATE_PRIVATE_PLACEMENT"/>
   <value enum="CS" description="COMMON_STOCK"/>
   <value enum="FHA" description="FEDERAL_HOUSING_AUTHORITY"/>
   <value enum="FHL" description="FEDERAL_HOME_LOAN"/>
   <value enum="FN" description="FEDERAL_NATIONAL_MORTGAGE_ASSOCIATION"/>
   <value enum="FOR" description="FOREIGN_EXCHANGE_CONTRACT"/>
   <value enum="FUT" description="FUTURE"/>
   <value enum="GN" description="GOVERNMENT_NATIONAL_MORTGAGE_ASSOCIATION"/>
   <value enum="GOVT" description="TREASURIES_PLUS_AGENCY_DEBENTURE"/>
   <value enum="IET" description="MORTGAGE_IOETTE"/>
   <value enum="MF" description="MUTUAL_FUND"/>
   <value enum="MIO" description="MORTGAGE_INTEREST_ONLY"/>
   <value enum="MPO" description="MORTGAGE_PRINCIPAL_ONLY"/>
   <value enum="MPP" description="MORTGAGE_PRIVATE_PLACEMENT"/>
   <value enum="MPT" description="MISCELLANEOUS_PASS_THRU"/>
   <value enum="MUNI" description="MUNICIPAL_BOND"/>
   <value enum="NONE" description="NO_ISITC_SECURITY_TYPE"/>
   <value enum="OPT" description="OPTION"/>
   <value enum="PS" description="PREFERRED_STOCK"/>
   <value enum="RP" description="REPURCHASE_AGREEMENT"/>
   <value enum="RVRP" description="REVERSE_REPURCHASE_AGREEMENT"/>
   <value enum="SL" description="STUDENT_LOAN_MARKETING_ASSOCIATION"/>
   <value enum="TD" description="TIME_DEPOSIT"/>
   <value enum="USTB" description="US_TREASURY_BILL"/>
   <value enum="WAR" description="WARRANT"/>
   <value enum="ZOO" description="CATS_TIGERS_LIONS"/>
  </field>
  <field number="168" name="EffectiveTime" type="UTCTIMESTAMP"/>
  <field number="192" name="OrderQty2" type="QTY"/>
  <field number="193" name="FutSettDate2" type="LOCALMKTDATE"/>
  <field number="194" name="LastSpotRate" type="PRICE"/>
  <field number="195" name="LastForwardPoints" type="PRICEOFFSET"/>
  <field number="198" name="SecondaryOrderID" type="STRING"/>
  <field number="199" name="NoIOIQualifiers" type="INT"/>
  <field number="200" name="MaturityMonthYear" type="MONTHYEAR"/>
  <field number="201" name="PutOrCall" type="INT">
   <value enum="0" description="PUT"/>
   <value enum="1" description="CALL"/>
  </field>
  <field number="202" name="StrikePrice" type="PRICE"/>
  <field number="203" name="CoveredOrUncovered" type="INT">
   <value enum="0" description="COVERED"/>
   <value enum="1" description="UNCOVERED"/>
  </field>
  <field number="204" name="CustomerOrFirm" type="INT">
   <value enum="0" description="CUSTOMER"/>
   <value enum="1" description="FIRM"/>
  </field>
  <field number="205" name="MaturityDay" type="DAYOFMONTH"/>
  <field number="206" name="OptAttribute" type="CHAR"/>
  <field number="207" name="SecurityExchange" type="EXCHANGE"/>
  <field number="210" name="MaxShow" type="QTY"/>
  <field number="211" name="PegDifference" type="PRICEOFFSET"/>
  <field number="212" name="XmlDataLen" type="LENGTH"/>
  <field number="213" name="XmlData" type="DATA"/>
  <field number="215" name="NoRoutingIDs" type="INT"/>
  <field number="216" name="RoutingType" type="INT">
   <value enum="1" description="TARGET_FIRM"/>
   <value enum="2" description="TARGET_LIST"/>
   <value enum="3" description="BLOCK_FIRM"/>
   <value enum="4" description="BLOCK_LIST"/>
  </field>
  <field number="217" name="RoutingID" type="STRING"/>
  <field number="218" name="SpreadToBenchmark" type="PRICEOFFSET"/>
  <field number="219" name="Benchmark" type="CHAR">
   <value enum="1" description="CURVE"/>
   <value enum="2" description="5_YR"/>
   <value enum="3" description="OLD_5"/>
   <value enum="4" description="10_YR"/>
   <value enum="5" description="OLD_10"/>
   <value enum="6" description="30_YR"/>
   <value enum="7" description="OLD_30"/>
   <value enum="8" description="3_MO_LIBOR"/>
   <value enum="9" description="6_MO_LIBOR"/>
  </field>
  <field number="223" name="CouponRate" type="FLOAT"/>
  <field number="231" name="ContractMultiplier" type="FLOAT"/>
  <field number="262" name="MDReqID" type="STRING"/>
  <field number="263" name="SubscriptionRequestType" type="CHAR">
   <value enum="0" description="SNAPSHOT"/>
   <value enum="1" description="SNAPSHOT_PLUS_UPDATES"/>
   <value enum="2" description="DISABLE_PREVIOUS_SNAPSHOT_PLUS_UPDATE_REQUEST"/>
  </field>
  <field number="264" name="MarketDepth" type="INT"/>
  <field number="265" name="MDUpdateType" type="INT">
   <value enum="0" description="FULL_REFRESH"/>
   <value enum="1" description="INCREMENTAL_REFRESH"/>
  </field>
  <field number="266" name="AggregatedBook" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="267" name="NoMDEntryTypes" type="INT"/>
  <field number="268" name="NoMDEntries" type="INT"/>
  <field number="269" name="MDEntryType" type="CHAR">
   <value enum="0" description="BID"/>
   <value enum="1" description="OFFER"/>
   <value enum="2" description="TRADE"/>
   <value enum="3" description="INDEX_VALUE"/>
   <value enum="4" description="OPENING_PRICE"/>
   <value enum="5" description="CLOSING_PRICE"/>
   <value enum="6" description="SETTLEMENT_PRICE"/>
   <value enum="7" description="TRADING_SESSION_HIGH_PRICE"/>
   <value enum="8" description="TRADING_SESSION_LOW_PRICE"/>
   <value enum="9" description="TRADING_SESSION_VWAP_PRICE"/>
  </field>
  <field number="270" name="MDEntryPx" type="PRICE"/>
  <field number="271" name="MDEntrySize" type="QTY"/>
  <field number="272" name="MDEntryDate" type="UTCDATE"/>
  <field number="273" name="MDEntryTime" type="UTCTIMEONLY"/>
  <field number="274" name="TickDirection" type="CHAR">
   <value enum="0" description="PLUS_TICK"/>
   <value enum="1" description="ZERO_PLUS_TICK"/>
   <value enum="2" description="MINUS_TICK"/>
   <value enum="3" description="ZERO_MINUS_TICK"/>
  </field>
  <field number="275" name="MDMkt" type="EXCHANGE"/>
  <field number="276" name="QuoteCondition" type="MULTIPLEVALUESTRING">
   <value enum="A" description="OPEN"/>
   <value enum="B" description="CLOSED"/>
   <value enum="C" description="EXCHANGE_BEST"/>
   <value enum="D" description="CONSOLIDATED_BEST"/>
   <value enum="E" description="LOCKED"/>
   <value enum="F" description="CROSSED"/>
   <value enum="G" description="DEPTH"/>
   <value enum="H" description="FAST_TRADING"/>
   <value enum="I" description="NON_FIRM"/>
  </field>
  <field number="277" name="TradeCondition" type="MULTIPLEVALUESTRING">
   <value enum="A" description="CASH"/>
   <value enum="B" description="AVERAGE_PRICE_TRADE"/>
   <value enum="C" description="CASH_TRADE"/>
   <value enum="D" description="NEXT_DAY"/>
   <value enum="E" description="OPENING"/>
   <value enum="F" description="INTRADAY_TRADE_DETAIL"/>
   <value enum="G" description="RULE_127_TRADE"/>
   <value enum="H" description="RULE_155_TRADE"/>
   <value enum="I" description="SOLD_LAST"/>
   <value enum="J" description="NEXT_DAY_TRADE"/>
   <value enum="K" description="OPENED"/>
   <value enum="L" description="SELLER"/>
   <value enum="M" description="SOLD"/>
   <value enum="N" description="STOPPED_STOCK"/>
  </field>
  <field number="278" name="MDEntryID" type="STRING"/>
  <field number="279" name="MDUpdateAction" type="CHAR">
   <value enum="0" description="NEW"/>
   <value enum="1" description="CHANGE"/>
   <value enum="2" description="DELETE"/>
  </field>
  <field number="280" name="MDEntryRefID" type="STRING"/>
  <field number="281" name="MDReqRejReason" type="CHAR">
   <value enum="0" description="UNKNOWN_SYMBOL"/>
   <value enum="1" description="DUPLICATE_MDREQID"/>
   <value enum="2" description="INSUFFICIENT_BANDWIDTH"/>
   <value enum="3" description="INSUFFICIENT_PERMISSIONS"/>
   <value enum="4" description="UNSUPPORTED_SUBSCRIPTIONREQUESTTYPE"/>
   <value enum="5" description="UNSUPPORTED_MARKETDEPTH"/>
   <value enum="6" description="UNSUPPORTED_MDUPDATETYPE"/>
   <value enum="7" description="UNSUPPORTED_AGGREGATEDBOOK"/>
   <value enum="8" description="UNSUPPORTED_MDENTRYTYPE"/>
  </field>
  <field number="282" name="MDEntryOriginator" type="STRING"/>
  <field number="283" name="LocationID" type="STRING"/>
  <field number="284" name="DeskID" type="STRING"/>
  <field number="285" name="DeleteReason" type="CHAR">
   <value enum="0" description="CANCELATION"/>
   <value enum="1" description="ERROR"/>
  </field>
  <field number="286" name="OpenCloseSettleFlag" type="CHAR">
   <value enum="0" description="DAILY_OPEN"/>
   <value enum="1" description="SESSION_OPEN"/>
   <value enum="2" description="DELIVERY_SETTLEMENT_PRICE"/>
  </field>
  <field number="287" name="SellerDays" type="INT"/>
  <field number="288" name="MDEntryBuyer" type="STRING"/>
  <field number="289" name="MDEntrySeller" type="STRING"/>
  <field number="290" name="MDEntryPositionNo" type="INT"/>
  <field number="291" name="FinancialStatus" type="CHAR">
   <value enum="1" description="BANKRUPT"/>
  </field>
  <field number="292" name="CorporateAction" type="CHAR">
   <value enum="A" description="EX_DIVIDEND"/>
   <value enum="B" description="EX_DISTRIBUTION"/>
   <value enum="C" description="EX_RIGHTS"/>
   <value enum="D" description="NEW"/>
   <value enum="E" description="EX_INTEREST"/>
  </field>
  <field number="299" name="QuoteEntryID" type="STRING"/>
  <field number="324" name="SecurityStatusReqID" type="STRING"/>
  <field number="325" name="UnsolicitedIndicator" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="326" name="SecurityTradingStatus" type="INT">
   <value enum="1" description="OPENING_DELAY"/>
   <value enum="10" description="MARKET_ON_CLOSE_IMBALANCE_SELL"/>
   <value enum="11" description="11"/>
   <value enum="12" description="NO_MARKET_IMBALANCE"/>
   <value enum="13" description="NO_MARKET_ON_CLOSE_IMBALANCE"/>
   <value enum="14" description="ITS_PRE_OPENING"/>
   <value enum="15" description="NEW_PRICE_INDICATION"/>
   <value enum="16" description="TRADE_DISSEMINATION_TIME"/>
   <value enum="17" description="READY_TO_TRADE"/>
   <value enum="18" description="NOT_AVAILABLE_FOR_TRADING"/>
   <value enum="19" description="NOT_TRADED_ON_THIS_MARKET"/>
   <value enum="2" description="TRADING_HALT"/>
   <value enum="20" description="UNKNOWN_OR_INVALID"/>
   <value enum="3" description="RESUME"/>
   <value enum="4" description="NO_OPEN_NO_RESUME"/>
   <value enum="5" description="PRICE_INDICATION"/>
   <value enum="6" description="TRADING_RANGE_INDICATION"/>
   <value enum="7" description="MARKET_IMBALANCE_BUY"/>
   <value enum="8" description="MARKET_IMBALANCE_SELL"/>
   <value enum="9" description="MARKET_ON_CLOSE_IMBALANCE_BUY"/>
  </field>
  <field number="327" name="HaltReasonChar" type="CHAR">
   <value enum="D" description="NEWS_DISSEMINATION"/>
   <value enum="E" description="ORDER_INFLUX"/>
   <value enum="I" description="ORDER_IMBALANCE"/>
   <value enum="M" description="ADDITIONAL_INFORMATION"/>
   <value enum="P" description="NEWS_PENDING"/>
   <value enum="X" description="EQUIPMENT_CHANGEOVER"/>
  </field>
  <field number="328" name="InViewOfCommon" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="329" name="DueToRelated" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="330" name="BuyVolume" type="QTY"/>
  <field number="331" name="SellVolume" type="QTY"/>
  <field number="332" name="HighPx" type="PRICE"/>
  <field number="333" name="LowPx" type="PRICE"/>
  <field number="334" name="Adjustment" type="INT">
   <value enum="1" description="CANCEL"/>
   <value enum="2" description="ERROR"/>
   <value enum="3" description="CORRECTION"/>
  </field>
  <field number="336" name="TradingSessionID" type="STRING"/>
  <field number="337" name="ContraTrader" type="STRING"/>
  <field number="346" name="NumberOfOrders" type="INT"/>
  <field number="347" name="MessageEncoding" type="STRING">
   <value enum="EUC-JP" description="EUC_JP"/>
   <value enum="ISO-2022-JP" description="ISO_2022_JP"/>
   <value enum="SHIFT_JIS" description="SHIFT_JIS"/>
   <value enum="UTF-8" description="UTF_8"/>
  </field>
  <field number="348" name="EncodedIssuerLen" type="LENGTH"/>
  <field number="349" name="EncodedIssuer" type="DATA"/>
  <field number="350" name="EncodedSecurityDescLen" type="LENGTH"/>
  <field number="351" name="EncodedSecurityDesc" type="DATA"/>
  <field number="354" name="EncodedTextLen" type="LENGTH"/>
  <field number="355" name="EncodedText" type="DATA"/>
  <field number="369" name="LastMsgSeqNumProcessed" type="INT"/>
  <field number="370" name="OnBehalfOfSendingTime" type="UTCTIMESTAMP"/>
  <field number="371" name="RefTagID" type="INT"/>
  <field number="372" name="RefMsgType" type="STRING"/>
  <field number="373" name="SessionRejectReason" type="INT">
   <value enum="0" description="INVALID_TAG_NUMBER"/>
   <value enum="1" description="REQUIRED_TAG_MISSING"/>
   <value enum="10" description="SENDINGTIME_ACCURACY_PROBLEM"/>
   <value enum="11" description="INVALID_MSGTYPE"/>
   <value enum="2" description="TAG_NOT_DEFINED_FOR_THIS_MESSAGE_TYPE"/>
   <value enum="3" description="UNDEFINED_TAG"/>
   <value enum="4" description="TAG_SPECIFIED_WITHOUT_A_VALUE"/>
   <value enum="5" description="VALUE_IS_INCORRECT"/>
   <value enum="6" description="INCORRECT_DATA_FORMAT_FOR_VALUE"/>
   <value enum="7" description="DECRYPTION_PROBLEM"/>
   <value enum="8" description="SIGNATURE_PROBLEM"/>
   <value enum="9" description="COMPID_PROBLEM"/>
  </field>
  <field number="375" name="ContraBroker" type="STRING"/>
  <field number="376" name="ComplianceID" type="STRING"/>
  <field number="377" name="SolicitedFlag" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="378" name="ExecRestatementReason" type="INT">
   <value enum="0" description="GT_CORPORATE_ACTION"/>
   <value enum="1" description="GT_RENEWAL"/>
   <value enum="2" description="VERBAL_CHANGE"/>
   <value enum="3" description="REPRICING_OF_ORDER"/>
   <value enum="4" description="BROKER_OPTION"/>
   <value enum="5" description="PARTIAL_DECLINE_OF_ORDERQTY"/>
  </field>
  <field number="379" name="BusinessRejectRefID" type="STRING"/>
  <field number="380" name="BusinessRejectReason" type="INT">
   <value enum="0" description="OTHER"/>
   <value enum="1" description="UNKOWN_ID"/>
   <value enum="2" description="UNKNOWN_SECURITY"/>
   <value enum="3" description="UNSUPPORTED_MESSAGE_TYPE"/>
   <value enum="4" description="APPLICATION_NOT_AVAILABLE"/>
   <value enum="5" description="CONDITIONALLY_REQUIRED_FIELD_MISSING"/>
  </field>
  <field number="381" name="GrossTradeAmt" type="AMT"/>
  <field number="382" name="NoContraBrokers" type="INT"/>
  <field number="383" name="MaxMessageSize" type="INT"/>
  <field number="384" name="NoMsgTypes" type="INT"/>
  <field number="385" name="MsgDirection" type="CHAR">
   <value enum="R" description="RECEIVE"/>
   <value enum="S" description="SEND"/>
  </field>
  <field number="386" name="NoTradingSessions" type="INT"/>
  <field number="387" name="TotalVolumeTraded" type="QTY"/>
  <field number="388" name="DiscretionInst" type="CHAR">
   <value enum="0" description="RELATED_TO_DISPLAYED_PRICE"/>
   <value enum="1" description="RELATED_TO_MARKET_PRICE"/>
   <value enum="2" description="RELATED_TO_PRIMARY_PRICE"/>
   <value enum="3" description="RELATED_TO_LOCAL_PRIMARY_PRICE"/>
   <value enum="4" description="RELATED_TO_MIDPOINT_PRICE"/>
   <value enum="5" description="RELATED_TO_LAST_TRADE_PRICE"/>
  </field>
  <field number="389" name="DiscretionOffset" type="PRICEOFFSET"/>
  <field number="424" name="DayOrderQty" type="QTY"/>
  <field number="425" name="DayCumQty" type="QTY"/>
  <field number="426" name="DayAvgPx" type="PRICE"/>
  <field number="427" name="GTBookingInst" type="INT">
   <value enum="0" description="BOOK_OUT_ALL_TRADES_ON_DAY_OF_EXECUTION"/>
   <value enum="1" description="ACCUMULATE_EXECUTIONS_UNTIL_ORDER_IS_FILLED_OR_EXPIRES"/>
   <value enum="2" description="ACCUMULATE_UNTIL_VERBALLY_NOTIFIED_OTHERWISE"/>
  </field>
  <field number="432" name="ExpireDate" type="LOCALMKTDATE"/>
  <field number="434" name="CxlRejResponseTo" type="CHAR">
   <value enum="1" description="ORDER_CANCEL_REQUEST"/>
   <value enum="2" description="ORDER_CANCEL_REPLACE_REQUEST"/>
  </field>
  <field number="437" name="ContraTradeQty" type="QTY"/>
  <field number="438" name="ContraTradeTime" type="UTCTIMESTAMP"/>
  <field number="439" name="ClearingFirm" type="STRING"/>
  <field number="440" name="ClearingAccount" type="STRING"/>
  <field number="442" name="MultiLegReportingType" type="CHAR">
   <value enum="1" description="SINGLE_SECURITY"/>
   <value enum="2" description="INDIVIDUAL_LEG_OF_A_MULTI_LEG_SECURITY"/>
   <value enum="3" description="MULTI_LEG_SECURITY"/>
  </field>
  <field number="528" name="OrderCapacity" type="CHAR">
   <value enum="A" description="AGENCY"/>
   <value enum="P" description="PRINCIPAL"/>
   <value enum="R" description="RISKLESS_PRINCIPAL"/>
  </field>
  <field number="553" name="Username" type="STRING"/>
  <field number="554" name="Password" type="STRING"/>
  <field number="7928" name="SelfTradePrevention" type="STRING">
   <value enum="NF" description="CANCEL_NEWEST"/>
   <value enum="OF" description="CANCEL_OLDEST"/>
   <value enum="BF" description="CANCEL_BOTH"/>
   <value enum="DF" description="DECREMENT_LARGER"/>
  </field>
  <field number="9303" name="RoutingInst" type="CHAR">
   <value enum="B" description="BOOK_ONLY"/>
   <value enum="R" description="ROUTABLE"/>
   <value enum="P" description="POST_ONLY"/>
   <value enum="Q" description="PARTIAL_POST_ONLY_AT_LIMIT"/>
  </field>
  <field number="9416" name="ExtendedExecInst" type="CHAR">
   <value enum="R" description="RETAIL"/>
   <value enum="P" description="RETAIL_PRICE_IMPROVEMENT_ONLY"/>
   <value enum="T" description="RETAIL_PRICE_IMPROVING"/>
  </field>
  <field number="9478" name="CrossPriority" type="CHAR">
   <value enum="3" description="BLOCK_CROSS_PRIORITY"/>
  </field>
  <field number="9479" name="DisplayIndicator" type="CHAR">
   <value enum="S" description="SLIDE_ONCE"/>
   <value enum="M" description="SLIDE_MANY_TIMES"/>
   <value enum="R" description="CANCEL_RATHER_THAN_SLIDE"/>
   <value enum="I" description="NON_DISPLAYED"/>
  </field>
  <field number="9618" name="MaxRemovePct" type="INT"/>
  <field number="9622" name="DiscretionAmount" type="PRICEOFFSET"/>
  <field number="9690" name="RankedPrice" type="PRICE"/>
  <field number="9691" name="DisplayPrice" type="PRICE"/>
  <field number="9730" name="LiquidityIndicator" type="CHAR">
   <value enum="A" description="ADDED"/>
   <value enum="R" description="REMOVED"/>
   <value enum="X" description="ROUTED"/>
   <value enum="C" description="AUCTION_OR_CROSS"/>
  </field>
  <field number="20001" name="MinQtyMode" type="CHAR">
   <value enum="A" description="AGGREGATE"/>
   <value enum="E" description="EACH_ORDER"/>
  </field>
  <field number="20002" name="MidpointProgram" type="CHAR">
   <value enum="L" description="RETAIL_MIDPOINT_LIQUIDITY"/>
   <value enum="E" description="ELIGIBLE_MIDPOINT_PEG"/>
  </field>
  <field number="20003" name="PilotException" type="STRING"/>
  <field number="20004" name="SellAccount" type="STRING"/>
  <field number="20005" name="AggregationUnit" type="STRING"/>
  <field number="20010" name="MatchID" type="STRING"/>
  <field number="20011" name="NBB" type="PRICE"/>
  <field number="20012" name="NBO" type="PRICE"/>
  <field number="20013" name="PilotGroup" type="STRING">
   <value enum="C" description="CONTROL"/>
   <value enum="G1" description="TEST_GROUP_ONE"/>
   <value enum="G2" description="TEST_GROUP_TWO"/>
   <value enum="G3" description="TEST_GROUP_THREE"/>
  </field>
  <field number="20014" name="TradeExceptions" type="STRING"/>
  <field number="20016" name="Firm" type="STRING"/>
  <field number="20017" name="AwayBid" type="PRICE"/>
  <field number="20018" name="AwayOffer" type="PRICE"/>
  <field number="20020" name="RetailLiquidity" type="CHAR">
   <value enum="B" description="BUY"/>
   <value enum="S" description="SELL"/>
   <value enum="A" description="BOTH"/>
   <value enum="N" description="NONE"/>
  </field>
  <field number="20021" name="CrossQty" type="QTY"/>
  <field number="20022" name="OrderExecInst" type="STRING"/>
  <field number="20023" name="OrderTimeInForce" type="CHAR"/>
  <field number="20024" name="VenueBid" type="PRICE"/>
  <field number="20025" name="VenueOffer" type="PRICE"/>
  <field number="20026" name="VenueCrossID" type="STRING"/>
 </fields>
</fix>
