<?xml version="1.0"?>
<bison-xml-report version="3.8.2">
<filename>nonassoc.y</filename>
<grammar>
<rules>
<rule number="0">
<lhs>$accept</lhs>
<rhs>
<symbol>e</symbol>
<symbol>$end</symbol>
</rhs>
</rule>
<rule number="1">
<lhs>e</lhs>
<rhs>
<symbol>e</symbol>
<symbol>'&lt;'</symbol>
<symbol>e</symbol>
</rhs>
</rule>
<rule number="2">
<lhs>e</lhs>
<rhs>
<symbol>&quot;n\x41&quot;</symbol>
</rhs>
</rule>
<rule number="3">
<lhs>e</lhs>
<rhs>
<symbol>'('</symbol>
<symbol>e</symbol>
<symbol>')'</symbol>
</rhs>
</rule>
</rules>
<terminals>
<terminal symbol-number="0" token-number="0" name="$end" type=""/>
<terminal symbol-number="5" token-number="40" name="'('" type=""/>
<terminal symbol-number="6" token-number="41" name="')'" type=""/>
<terminal symbol-number="3" token-number="60" name="'&lt;'" type="" prec="1" assoc="nonassoc"/>
<terminal symbol-number="1" token-number="256" name="error" type=""/>
<terminal symbol-number="4" token-number="258" name="&quot;n\x41&quot;" type="int"/>
</terminals>
<nonterminals>
<nonterminal symbol-number="7" name="$accept" type=""/>
<nonterminal symbol-number="8" name="e" type=""/>
</nonterminals>
</grammar>
<automaton>
<state number="0">
<itemset>
<item rule-number="0" dot="0"/>
<item rule-number="1" dot="0"/>
<item rule-number="2" dot="0"/>
<item rule-number="3" dot="0"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="&quot;n\x41&quot;" state="1"/>
<transition type="shift" symbol="'('" state="2"/>
<transition type="goto" symbol="e" state="3"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="1">
<itemset>
<item rule-number="2" dot="1"/>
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
<state number="2">
<itemset>
<item rule-number="1" dot="0"/>
<item rule-number="2" dot="0"/>
<item rule-number="3" dot="0"/>
<item rule-number="3" dot="1"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="&quot;n\x41&quot;" state="1"/>
<transition type="shift" symbol="'('" state="1"/>
<transition type="goto" symbol="e" state="4"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="3">
<itemset>
<item rule-number="0" dot="1"/>
<item rule-number="1" dot="1"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="$end" state="2"/>
<transition type="shift" symbol="'&lt;'" state="6"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="4">
<itemset>
<item rule-number="1" dot="1"/>
<item rule-number="3" dot="2"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="'&lt;'" state="6"/>
<transition type="shift" symbol="')'" state="7"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="5">
<itemset>
<item rule-number="0" dot="2"/>
</itemset>
<actions>
<transitions/>
<errors/>
<reductions>
<reduction symbol="$default" rule="accept" enabled="true"/></reductions>
</actions>
<solved-conflicts/>
</state>
<state number="6">
<itemset>
<item rule-number="1" dot="0"/>
<item rule-number="1" dot="2"/>
<item rule-number="2" dot="0"/>
<item rule-number="3" dot="0"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="&quot;n\x41&quot;" state="1"/>
<transition type="shift" symbol="'('" state="2"/>
<transition type="goto" symbol="e" state="8"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="7">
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
<state number="8">
<itemset>
<item rule-number="1" dot="1"/>
<item rule-number="1" dot="3">
<lookaheads>
<symbol>$end</symbol>
<symbol>')'</symbol>
</lookaheads>
</item>
</itemset>
<actions>
<transitions/>
<errors>
<error symbol="'&lt;'">nonassociative</error>
</errors>
<reductions>
er<duction symbol="$default" rule="1" enabled="true"/>
</reductions>
</actions>
<solved-conflicts>
<resolution rule="1" symbol="'&lt;'" type="error">%nonassoc '&lt;'</resolution>
</solved-conflicts>
</state>
</automaton>
</bison-xml-report>
