<?xml version="1.0"?>
<bison-xml-report version="3.8.2">
<filename>starts.y</filename>
<grammar>
<rules>
<rule number="0">
<lhs>$accept</lhs>
<rhs>
<symbol>YY_PARSE_s</symbol>
<symbol>s</symbol>
<symbol>END</symbol>
</rhs>
</rule>
<rule number="1">
<lhs>$accept</lhs>
<rhs>
<symbol>YY_PARSE_t</symbol>
<symbol>t</symbol>
<symbol>END</symbol>
</rhs>
</rule>
<rule number="2">
<lhs>s</lhs>
<rhs>
<symbol>x</symbol>
<symbol>'a'</symbol>
</rhs>
</rule>
<rule number="3">
<lhs>s</lhs>
<rhs>
<symbol>y</symbol>
<symbol>'a'</symbol>
<symbol>END</symbol>
</rhs>
</rule>
<rule number="4">
<lhs>t</lhs>
<rhs>
<empty/>
</rhs>
</rule>
<rule number="5">
<lhs>t</lhs>
<rhs>
<symbol>error</symbol>
</rhs>
</rule>
<rule number="6">
<lhs>x</lhs>
<rhs>
<symbol>'b'</symbol>
</rhs>
</rule>
<rule number="7">
<lhs>y</lhs>
<rhs>
<symbol>'b'</symbol>
</rhs>
</rule>
</rules>
<terminals>
<terminal symbol-number="0" token-number="0" name="END" type=""/>
<terminal symbol-number="4" token-number="97" name="'a'" type=""/>
<terminal symbol-number="6" token-number="98" name="'b'" type=""/>
<terminal symbol-number="1" token-number="256" name="error" type=""/>
<terminal symbol-number="3" token-number="258" name="YY_PARSE_s" type=""/>
<terminal symbol-number="5" token-number="259" name="YY_PARSE_t" type=""/>
</terminals>
<nonterminals>
<nonterminal symbol-number="7" name="$accept" type=""/>
<nonterminal symbol-number="8" name="s" type=""/>
<nonterminal symbol-number="9" name="t" type=""/>
<nonterminal symbol-number="10" name="x" type=""/>
<nonterminal symbol-number="11" name="y" type=""/>
</nonterminals>
</grammar>
<automaton>
<state number="0">
<itemset>
<item rule-number="0" dot="0"/>
<item rule-number="1" dot="0"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="YY_PARSE_s" state="1"/>
<transition type="shift" symbol="YY_PARSE_t" state="2"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="1">
<itemset>
<item rule-number="0" dot="1"/>
<item rule-number="2" dot="0"/>
<item rule-number="3" dot="0"/>
<item rule-number="6" dot="0"/>
<item rule-number="7" dot="0"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="'b'" state="3"/>
<transition type="goto" symbol="s" state="4"/>
<transition type="goto" symbol="x" state="5"/>
<transition type="goto" symbol="y" state="6"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="2">
<itemset>
<item rule-number="1" dot="1"/>
<item rule-number="4" dot="0">
<lookaheads>
<symbol>END</symbol>
</lookaheads>
</item>
<item rule-number="5" dot="0"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="error" state="7"/>
<transition type="goto" symbol="t" state="8"/>
</transitions>
<errors/>
<reductions>
<reduction symbol="END" rule="4" enabled="true"/>
</reductions>
</actions>
<solved-conflicts/>
</state>
<state number="3">
<itemset>
<item rule-number="6" dot="1">
<lookaheads>
<symbol>'a'</symbol>
</lookaheads>
</item>
<item rule-number="7" dot="1">
<lookaheads>
<symbol>'a'</symbol>
</lookaheads>
</item>
</itemset>
<actions>
<transitions/>
<errors/>
<reductions>
<reduction symbol="'a'" rule="6" enabled="true"/>
<reduction symbol="'a'" rule="7" enabled="false"/>
<reduction symbol="$default" rule="6" enabled="true"/>
</reductions>
</actions>
<solved-conflicts/>
</state>
<state number="4">
<itemset>
<item rule-number="0" dot="2"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="END" state="9"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="5">
<itemset>
<item rule-number="2" dot="1"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="'a'" state="10"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="6">
<itemset>
<item rule-number="3" dot="1"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="'a'" state="11"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="7">
<itemset>
<item rule-number="5" dot="1"/>
</itemset>
<actions>
<transitions/>
<errors/>
<reductions>
<reduction symbol="$default" rule="5" enabled="true"/>
</reductions>
</actions>
<solved-conflicts/>
</state>
<state number="8">
<itemset>
<item rule-number="1" dot="2"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="END" state="12"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="9">
<itemset>
<item rule-number="0" dot="3"/>
</itemset>
<actions>
<transitions/>
<errors/>
<reductions>
<reduction symbol="$default" rule="accept" enabled="true"/>
</reductions>
</actions>
<solved-conflicts/>
</state>
<state number="10">
<itemset>
<item rule-number="2" dot="2"/>
</itemset>
<actions>
<transitions/>
<errors/>
<reductions>
<reduction symbol="$default" rule="2" enabled="true"/>
</reductions>
</actions>
<solved-conflicts/>
</state>
<state number="11">
<itemset>
<item rule-number="3" dot="2"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="END" state="13"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="12">
<itemset>
<item rule-number="1" dot="3"/>
</itemset>
<actions>
<transitions/>
<errors/>
<reductions>
<reduction symbol="$default" rule="accept" enabled="true"/>
</reductions>
</actions>
<solved-conflicts/>
</state>
<state number="13">
<itemset>
<item rule-number="3" dot="3"/>
</itemset>
<actions>
<transitions/>
<errors/>
<reductions>
<reduction symbol="$default" rule="3" enabled="true"/>
</reductions>
</actions>
<solved-conflicts/>
</state>
</automaton>
</bison-xml-report>
