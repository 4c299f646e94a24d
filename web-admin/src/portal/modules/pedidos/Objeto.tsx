// Choosing what a request is about, among what is the contribuinte's.
import { Anchor, Checkbox, Radio, Stack, Text } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { useList, type List } from '@/shared/api';
import { count, date, money } from '@/shared/format';
import { Loaded, Pager } from '@/shared/ui';
import { DebitosParaOPedido, EmpresasParaOPedido, ImoveisParaOPedido } from './pedidos.generated';
import type { ValoresDoPedido } from './valores';

const POR_PAGINA = 20;

interface Props {
  form: UseFormReturnType<ValoresDoPedido>;
}

function Opcoes<Row>({
  lista,
  vazia,
  children,
}: {
  lista: List<Row>;
  vazia: string;
  children: (row: Row) => ReactNode;
}) {
  return (
    <Loaded query={lista.query}>
      {() => (
        <Stack gap="sm" my="xs">
          {lista.rows.length === 0 && <Text size="sm">{vazia}</Text>}
          {lista.rows.map((row) => children(row))}
          {(lista.previous ?? lista.next) && <Pager list={lista} />}
        </Stack>
      )}
    </Loaded>
  );
}

function Imovel({ form }: Props) {
  const id = form.values.contribuinteId;
  const lista = useList(ImoveisParaOPedido, { id }, ({ contribuinte }) => contribuinte?.imoveis, POR_PAGINA);
  return (
    <Radio.Group label="Imóvel" withAsterisk {...form.getInputProps('imovelId')}>
      <Opcoes lista={lista} vazia="Não há imóvel neste nome. Se deveria haver, procure o atendimento.">
        {(um) => <Radio key={um.id} value={um.id} label={um.endereco} description={`Inscrição ${um.inscricao}`} />}
      </Opcoes>
    </Radio.Group>
  );
}

function Empresa({ form }: Props) {
  const id = form.values.contribuinteId;
  const lista = useList(EmpresasParaOPedido, { id }, ({ contribuinte }) => contribuinte?.empresas, POR_PAGINA);
  return (
    <Radio.Group label="Empresa" withAsterisk {...form.getInputProps('empresaId')}>
      <Opcoes lista={lista} vazia="Não há inscrição municipal neste nome.">
        {(uma) => (
          <Radio key={uma.id} value={uma.id} label={`Inscrição ${uma.inscricao}`} description={uma.nomeFantasia} />
        )}
      </Opcoes>
    </Radio.Group>
  );
}

function Debitos({ form }: Props) {
  const { contribuinteId: id, debitoIds } = form.values;
  const lista = useList(DebitosParaOPedido, { id }, ({ contribuinte }) => contribuinte?.debitos, POR_PAGINA);
  return (
    <Checkbox.Group label="Débitos" withAsterisk {...form.getInputProps('debitoIds')}>
      <Opcoes lista={lista} vazia="Não há débito em aberto neste nome.">
        {({ id: debitoId, descricao, vencimento, saldo, imovel }) => (
          <Checkbox
            key={debitoId}
            value={debitoId}
            label={descricao}
            description={[`${money(saldo)}, de ${date(vencimento)}`, imovel?.endereco].filter(Boolean).join(' · ')}
          />
        )}
      </Opcoes>
      {debitoIds.length > 0 && (
        <Text size="sm">
          {count(debitoIds.length, 'débito marcado', 'débitos marcados')}.{' '}
          <Anchor component="button" type="button" inherit onClick={() => form.setFieldValue('debitoIds', [])}>
            Desmarcar
          </Anchor>
        </Text>
      )}
    </Checkbox.Group>
  );
}

export const OBJETOS = { IMOVEL: Imovel, EMPRESA: Empresa, DEBITOS: Debitos };
