import { Stack, Textarea, type TextareaProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@/shared/api';
import { PreviaDaMensagemImpressa } from './mensagens.generated';
import classes from './TextoComPrevia.module.css';

/** A message's field, above a strip of the paper with the lines as the server would print them. */
export function TextoComPrevia({ value, error, ...props }: TextareaProps & { value: string }) {
  const [texto] = useDebouncedValue(value, 200);
  const previa = useQuery(PreviaDaMensagemImpressa, { texto }, { keep: true }).data?.previaDaMensagemImpressa;
  const { linhas = [], maximoDeLinhas = 0, problema = null } = previa ?? {};
  return (
    <Stack gap={6}>
      <Textarea rows={3} maxLength={1000} value={value} error={error ?? problema} {...props} />
      <figure className={classes.papel}>
        <figcaption>
          Como sai no papel{linhas.length > 0 && `: ${linhas.length} de ${maximoDeLinhas} linhas`}
        </figcaption>
        {linhas.map((linha, posicao) => (
          <p key={posicao} data-sobra={posicao >= maximoDeLinhas || undefined}>
            {linha}
          </p>
        ))}
      </figure>
    </Stack>
  );
}
