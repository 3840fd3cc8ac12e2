import { describeRule, type Rule } from '@paintloop/model';
import { builder } from '../../platform/graphql/builder.ts';

export const RuleSubjectType = builder.enumType('RuleSubject', {
  description: 'What a rule looks at.',
  values: {
    COLOUR: { value: 'colour', description: 'The paint on a skid.' },
    CATEGORY: { value: 'category', description: 'The shape of the parts on a skid.' },
  } as const,
});

export const RuleType = builder.objectRef<Rule>('Rule').implement({
  description: 'Something that every sequence must keep to.',
  fields: (t) => ({
    name: t.exposeString('name', { nullable: true, description: 'What its author called it.' }),
    on: t.expose('on', { type: RuleSubjectType, description: 'What it looks at.' }),
    sentence: t.string({
      description: 'The rule in plain words, in the language that Accept-Language asks for.',
      resolve: (rule, _args, { locale }) => describeRule(rule)[locale],
    }),
    definition: t.field({
      type: 'JSON',
      description: 'The rule as in a problem file.',
      resolve: (rule) => rule,
    }),
  }),
});
