<?xml version="1.0"?>
<bison-xml-report version="3.8.2">
<filename>list.y</filename>
<grammar>
<rules>
<rule number="0">
<lhs>$accept</lhs>
<rhs>
<symbol>s</symbol>
<symbol>$end</symbol>
</rhs>
</rule>
<rule number="1">
<lhs>s</lhs>
<rhs>
<empty/>
</rhs>
</rule>
<rule number="2">
<lhs>s</lhs>
<rhs>
<symbol>s</symbol>
<symbol>'a'</symbol>
</rhs>
</rule>
</rules>
<terminals>
<terminal symbol-number="0" token-number="0" name="$end" type=""/>
<terminal symbol-number="3" token-number="97" name="'a'" type=""/>
<terminal symbol-number="1" token-number="256" name="error" type=""/>
</terminals>
<nonterminals>
<nonterminal symbol-number="4" name="$accept" type=""/>
<nonterminal symbol-number="5" name="s" type=""/>
</nonterminals>
</grammar>
<automaton>
<state number="0">
<itemset>
<item rule-number="0" dot="0"/>
<item rule-number="1" dot="0"/>
<item rule-number="2" dot="0"/>
</itemset>
<actions>
<transitions>
<transition type="goto" symbol="s" state="1"/>
</transitions>
<errors/>
<reductions>
<reduction symbol="$default" rule="1" enabled="true"/>
</reductions>
</actions>
<solved-conflicts/>
</state>
<state number="1">
<itemset>
<item rule-number="0" dot="1"/>
<item rule-number="2" dot="1"/>
</itemset>
<actions>
<transitions>
<transition type="shift" symbol="$end" state="2"/>
<transition type="shift" symbol="'a'" state="3"/>
</transitions>
<errors/>
<reductions/>
</actions>
<solved-conflicts/>
</state>
<state number="2">
<itemset>
<item rule-number="0" dot="2"/>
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
<state number="3">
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
</automaton>
</bison-xml-report>
