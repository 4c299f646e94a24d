import { Stack, Text } from '@mantine/core';
import { Fragment } from 'react';
import { AddButton } from '@/shared/ui';
import { Cifra } from './Cifra';
import classes from './editor.module.css';
import { comUnidade, novaLinha, type EditorProps } from './rascunho';
import { Remover } from './Remover';

export function EditorDeFaixas({ parametro: { unidade, unidadeDosLimites }, form }: EditorProps) {
  const { linhas } = form.values;
  const ultima = linhas.length - 1;
  const maiorLimite = linhas.at(-2)?.chave;
  const acima = maiorLimite ? `Acima de ${comUnidade(maiorLimite, unidadeDosLimites)}` : 'Acima disso';
  return (
    <Stack gap="xs" align="flex-start">
      <div className={classes.linhas}>
        <span className={classes.cabecalho}>Até, inclusive</span>
        <span className={classes.cabecalho}>Valor</span>
        <span />
        {linhas.map(({ id }, posicao) => (
          <Fragment key={id}>
            {posicao < ultima ? (
              <Cifra
                aria-label={`Limite da faixa ${posicao + 1}`}
                unidade={unidadeDosLimites}
                {...form.getInputProps(`linhas.${posicao}.chave`)}
              />
            ) : (
              <Text className={classes.rotulo}>{ultima === 0 ? 'Sempre' : acima}</Text>
            )}
            <Cifra
              aria-label={`Valor da faixa ${posicao + 1}`}
              unidade={unidade}
              {...form.getInputProps(`linhas.${posicao}.valor`)}
            />
            {posicao < ultima ? (
              <Remover
                label={`Remover a faixa ${posicao + 1}`}
                onClick={() => form.removeListItem('linhas', posicao)}
              />
            ) : (
              <span />
            )}
          </Fragment>
        ))}
      </div>
      <AddButton onClick={() => form.insertListItem('linhas', novaLinha(), ultima)}>Incluir faixa</AddButton>
    </Stack>
  );
}
