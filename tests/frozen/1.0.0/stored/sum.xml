<?xml version="1.0"?>

<bison-xml-report version="3.8.2" bug-report="bug-bison@gnu.org" url="https://www.gnu.org/software/bison/">

  <filename>sum.y</filename>

  <grammar>
    <rules>
      <rule number="0" usefulness="useful">
        <lhs>$accept</lhs>
        <rhs>
          <symbol>result</symbol>
          <symbol>$end</symbol>
        </rhs>
      </rule>
      <rule number="1" usefulness="useful">
        <lhs>result</lhs>
        <rhs>
          <symbol>sum</symbol>
          <symbol>';'</symbol>
        </rhs>
      </rule>
      <rule number="2" usefulness="useful">
        <lhs>sum</lhs>
        <rhs>
          <symbol>term</symbol>
        </rhs>
      </rule>
      <rule number="3" usefulness="useful">
        <lhs>sum</lhs>
        <rhs>
          <symbol>sum</symbol>
          <symbol>'+'</symbol>
          <symbol>term</symbol>
        </rhs>
      </rule>
      <rule number="4" usefulness="useful">
        <lhs>term</lhs>
        <rhs>
          <symbol>NUM</symbol>
        </rhs>
      </rule>
      <rule number="5" usefulness="useful">
        <lhs>term</lhs>
        <rhs>
          <symbol>'('</symbol>
          <symbol>sum</symbol>
          <symbol>')'</symbol>
        </rhs>
      </rule>
    </rules>
    <terminals>
      <terminal symbol-number="0" token-number="0" name="$end" type="" usefulness="useful"/>
      <terminal symbol-number="6" token-number="40" name="'('" type="" usefulness="useful"/>
      <terminal symbol-number="7" token-number="41" name="')'" type="" usefulness="useful"/>
      <terminal symbol-number="5" token-number="43" name="'+'" type="" usefulness="useful"/>
      <terminal symbol-number="4" token-number="59" name="';'" type="" usefulness="useful"/>
      <terminal symbol-number="1" token-number="256" name="error" type="" usefulness="useful"/>
      <terminal symbol-number="3" token-number="258" name="NUM" type="" usefulness="useful"/>
    </terminals>
    <nonterminals>
      <nonterminal symbol-number="8" name="$accept" type="" usefulness="useful"/>
      <nonterminal symbol-number="9" name="result" type="" usefulness="useful"/>
      <nonterminal symbol-number="10" name="sum" type="" usefulness="useful"/>
      <nonterminal symbol-number="11" name="term" type="" usefulness="useful"/>
    </nonterminals>
  </grammar>

  <automaton>

    <state number="0">
      <itemset>
        <item rule-number="0" dot="0"/>
        <item rule-number="1" dot="0"/>
        <item rule-number="2" dot="0"/>
        <item rule-number="3" dot="0"/>
        <item rule-number="4" dot="0"/>
        <item rule-number="5" dot="0"/>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="NUM" state="1"/>
          <transition type="shift" symbol="'('" state="2"/>
          <transition type="goto" symbol="result" state="3"/>
          <transition type="goto" symbol="sum" state="4"/>
          <transition type="goto" symbol="term" state="5"/>
        </transitions>
        <errors/>
        <reductions/>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="1">
      <itemset>
        <item rule-number="4" dot="1"/>
      </itemset>
      <actions>
        <transitions/>
        <errors/>
        <reductions>
          <reduction symbol="$default" rule="4" enabled="true"/>
        </reductions>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="2">
      <itemset>
        <item rule-number="2" dot="0"/>
        <item rule-number="3" dot="0"/>
        <item rule-number="4" dot="0"/>
        <item rule-number="5" dot="0"/>
        <item rule-number="5" dot="1"/>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="NUM" state="1"/>
          <transition type="shift" symbol="'('" state="2"/>
          <transition type="goto" symbol="sum" state="6"/>
          <transition type="goto" symbol="term" state="5"/>
        </transitions>
        <errors/>
        <reductions/>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="3">
      <itemset>
        <item rule-number="0" dot="1"/>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="$end" state="7"/>
        </transitions>
        <errors/>
        <reductions/>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="4">
      <itemset>
        <item rule-number="1" dot="1"/>
        <item rule-number="3" dot="1"/>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="';'" state="8"/>
          <transition type="shift" symbol="'+'" state="9"/>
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
        <transitions/>
        <errors/>
        <reductions>
          <reduction symbol="$default" rule="2" enabled="true"/>
        </reductions>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="6">
      <itemset>
        <item rule-number="3" dot="1"/>
        <item rule-number="5" dot="2"/>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="'+'" state="9"/>
          <transition type="shift" symbol="')'" state="10"/>
        </transitions>
        <errors/>
        <reductions/>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="7">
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

    <state number="8">
      <itemset>
        <item rule-number="1" dot="2"/>
      </itemset>
      <actions>
        <transitions/>
        <errors/>
        <reductions>
          <reduction symbol="$default" rule="1" enabled="true"/>
        </reductions>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="9">
      <itemset>
        <item rule-number="3" dot="2"/>
        <item rule-number="4" dot="0"/>
        <item rule-number="5" dot="0"/>
      </itemset>
      <actions>
        <transitions>
          <transition type="shift" symbol="NUM" state="1"/>
          <transition type="shift" symbol="'('" state="2"/>
          <transition type="goto" symbol="term" state="11"/>
        </transitions>
        <errors/>
        <reductions/>
      </actions>
      <solved-conflicts/>
    </state>

    <state number="10">
      <itemset>
        <item rule-number="5" dot="3"/>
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

    <state number="11">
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
