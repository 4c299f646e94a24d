// The acts on ticked debts. Each is its own fields over the dialog that every ajuste shares.
import { NativeSelect, SimpleGrid } from '@mantine/core';
import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { useQuery } from '@/shared/api';
import { useToday } from '@/shared/session';
import { DateInput, DecimalInput, Loaded, MoneyInput, optionsOf } from '@/shared/ui';
import { BaixaManual } from '../../arrecadacao/atos/BaixaManual';
import { CAUSAS } from './causas';
import {
  AnistiarMultas,
  CancelarDebitos,
  CausasDeExtincao,
  ProrrogarVencimento,
  RemitirDebitos,
  SuspenderDebitos,
  type CausaDeSuspensao,
} from './debitos.generated';

export interface AtoProps {
  debitoIds: string[];
  onDone: () => void;
  onClose: () => void;
}

const LADO_A_LADO = { base: 1, xs: 2 };
const PARTES = { tudo: 'Tudo o que está em aberto', percentual: 'Um percentual', valor: 'Um valor' };

function Suspender({ debitoIds, ...resto }: AtoProps) {
  const form = useAjusteForm<{ causa: CausaDeSuspensao; inicio: string; fim: string }>({
    causa: 'IMPUGNACAO',
    inicio: useToday(),
    fim: '',
  });
  const { causa, inicio, fim } = form.values;
  return (
    <DialogoDeAjuste
      title="Suspender a exigibilidade"
      submit="Suspender"
      operation={SuspenderDebitos}
      form={form}
      pedido={inicio ? { debitoIds, causa, inicio, fim: fim || null } : undefined}
      required={['processo']}
      {...resto}
    >
      <NativeSelect
        label="Causa (CTN, art. 151)"
        data={optionsOf(CAUSAS)}
        data-autofocus
        {...form.getInputProps('causa')}
      />
      <SimpleGrid cols={LADO_A_LADO}>
        <DateInput label="Desde" required {...form.getInputProps('inicio')} />
        <DateInput label="Até, se já se sabe" {...form.getInputProps('fim')} />
      </SimpleGrid>
    </DialogoDeAjuste>
  );
}

function Prorrogar({ debitoIds, ...resto }: AtoProps) {
  const form = useAjusteForm({ vencimento: '' });
  const { vencimento } = form.values;
  return (
    <DialogoDeAjuste
      title="Prorrogar o vencimento"
      submit="Prorrogar"
      operation={ProrrogarVencimento}
      form={form}
      pedido={vencimento ? { debitoIds, vencimento } : undefined}
      {...resto}
    >
      <DateInput label="Novo vencimento" required data-autofocus {...form.getInputProps('vencimento')} />
    </DialogoDeAjuste>
  );
}

function Anistiar({ debitoIds, ...resto }: AtoProps) {
  const form = useAjusteForm({ percentual: '100', ate: '' });
  const { percentual, ate } = form.values;
  return (
    <DialogoDeAjuste
      title="Anistiar a multa"
      submit="Anistiar"
      operation={AnistiarMultas}
      form={form}
      pedido={percentual ? { debitoIds, percentual, ate: ate || null } : undefined}
      required={['fundamento']}
      {...resto}
    >
      <SimpleGrid cols={LADO_A_LADO}>
        <DecimalInput label="Percentual da multa" required data-autofocus {...form.getInputProps('percentual')} />
        <DateInput label="Só se pagar até" {...form.getInputProps('ate')} />
      </SimpleGrid>
    </DialogoDeAjuste>
  );
}

function Remitir({ debitoIds, ...resto }: AtoProps) {
  const form = useAjusteForm<{ parte: keyof typeof PARTES; percentual: string; valor: string }>({
    parte: 'tudo',
    percentual: '',
    valor: '',
  });
  const { parte, percentual, valor } = form.values;
  const quanto = { tudo: {}, percentual: percentual && { percentual }, valor: valor && { valor } }[parte];
  return (
    <DialogoDeAjuste
      title="Conceder remissão"
      submit="Remitir"
      operation={RemitirDebitos}
      form={form}
      pedido={quanto ? { debitoIds, ...quanto } : undefined}
      required={['fundamento']}
      {...resto}
    >
      <SimpleGrid cols={LADO_A_LADO}>
        <NativeSelect label="Perdoar" data={optionsOf(PARTES)} data-autofocus {...form.getInputProps('parte')} />
        {parte === 'percentual' && (
          <DecimalInput label="Percentual do principal" required {...form.getInputProps('percentual')} />
        )}
        {parte === 'valor' && <MoneyInput label="Valor do principal" required {...form.getInputProps('valor')} />}
      </SimpleGrid>
    </DialogoDeAjuste>
  );
}

function Cancelar({ debitoIds, ...resto }: AtoProps) {
  const form = useAjusteForm({ causa: '' });
  const causas = useQuery(CausasDeExtincao, {});
  const { causa } = form.values;
  return (
    <DialogoDeAjuste
      title="Cancelar débitos"
      submit="Cancelar os débitos"
      danger
      operation={CancelarDebitos}
      form={form}
      pedido={causa ? { debitoIds, causa } : undefined}
      {...resto}
    >
      <Loaded query={causas}>
        {({ causasDeExtincao }) => (
          <NativeSelect
            label="Causa"
            description="Se o tributo nunca foi devido, cancele o lançamento, na página dele."
            required
            data={[
              { value: '', label: 'Escolha' },
              ...causasDeExtincao.map(({ valor, rotulo }) => ({ value: valor, label: rotulo })),
            ]}
            {...form.getInputProps('causa')}
          />
        )}
      </Loaded>
    </DialogoDeAjuste>
  );
}

export const ATOS = [
  { rotulo: 'Dar baixa manual', permissao: 'pagamentos.baixar', Dialogo: BaixaManual },
  { rotulo: 'Prorrogar o vencimento', permissao: 'debitos.prorrogar', Dialogo: Prorrogar },
  { rotulo: 'Suspender', permissao: 'debitos.suspender', Dialogo: Suspender },
  { rotulo: 'Anistiar a multa', permissao: 'debitos.remitir', Dialogo: Anistiar },
  { rotulo: 'Conceder remissão', permissao: 'debitos.remitir', Dialogo: Remitir },
  { rotulo: 'Cancelar débitos', permissao: 'debitos.cancelar', Dialogo: Cancelar },
];

export const PERMISSOES_DOS_ATOS = ATOS.map(({ permissao }) => permissao);
