import { Group, NativeSelect, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { centavos, date, money } from '../format';
import { useSlot } from '../modules';
import { Boundary, optionsOf } from '../ui';
import { camposEm, type Formulario } from './formulario';
import type { MotivoDeCancelamentoDeNfse, NotaInteiraFragment } from './iss.generated';
import classes from './iss.module.css';
import { MOTIVOS } from './palavras';
import { acoesDaNota } from './slots';

/** What other modules do with a note, and then the page's own buttons. */
export function AcoesDaNota({ nota, children }: { nota: NotaInteiraFragment; children?: ReactNode }) {
  return (
    <Group gap="xs" className={classes.acoes}>
      {useSlot(acoesDaNota).map(({ label, Component }) => (
        <Boundary key={label}>
          <Component nfseId={nota.id} origem={nota.origem} />
        </Boundary>
      ))}
      {children}
    </Group>
  );
}

export const MOTIVO = { causa: 'ERRO_NA_EMISSAO' as MotivoDeCancelamentoDeNfse, justificativa: '' };

/** The fields of `MOTIVO`. `explicar` asks for words whatever the cause. */
export function CamposDoMotivo({ form, explicar }: { form: Formulario; explicar?: boolean }) {
  const campo = camposEm(form);
  return (
    <>
      <NativeSelect label="Motivo" required data={optionsOf(MOTIVOS)} data-autofocus {...campo('causa')} />
      <Textarea
        label="Explicação"
        description="Fica no histórico da nota, que as partes e a prefeitura veem."
        required={Boolean(explicar) || campo('causa').value === 'OUTRO'}
        rows={2}
        maxLength={255}
        {...campo('justificativa')}
      />
    </>
  );
}

/** What cancelling does to a note's tax. */
export function efeitoNoIss({ mes, tributacao: { iss, recolhimento } }: NotaInteiraFragment): string {
  if (recolhimento === 'SIMPLES') return `Se a receita de ${date(mes)} já foi declarada no PGDAS-D, retifique-a.`;
  if (centavos(iss) === 0n) return 'Nenhum ISS muda.';
  if (recolhimento === 'ANTECIPADO') return `O ISS de ${money(iss)} já foi pago, e vira crédito.`;
  if (recolhimento !== 'PRESTADOR' && recolhimento !== 'RETIDO') return 'Nada muda no que se paga a este município.';
  const deQuem = recolhimento === 'RETIDO' ? ' de quem o reteve' : '';
  return `O ISS de ${money(iss)} sai do mês ${date(mes)}${deQuem}. Um mês encerrado é reaberto, e o que tiver sido pago a mais vira crédito.`;
}
