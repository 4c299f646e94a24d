import { Text, VisuallyHidden } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import { Fragment } from 'react';
import type { MudancaFragment } from './historico.generated';
import classes from './Historico.module.css';

/** What changed in one record, field by field. */
export function Mudancas({ campos }: Pick<MudancaFragment, 'campos'>) {
  if (campos.length === 0) return null;
  return (
    <dl className={classes.fields}>
      {campos.map(({ rotulo, antes, depois }, index) => (
        <Fragment key={index}>
          <dt>{rotulo}</dt>
          <dd>
            {antes !== null && (
              <>
                <del>{antes}</del>
                <IconArrowRight size={14} aria-hidden />
                <VisuallyHidden>passou a</VisuallyHidden>
              </>
            )}
            <Text span inherit fs={depois === null ? 'italic' : undefined}>
              {depois ?? 'em branco'}
            </Text>
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
