import { Checkbox, SimpleGrid, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useList, useMutation, useQuery } from '@/shared/api';
import { count, date } from '@/shared/format';
import { DataTable, DialogButton, Empty, FormDialog, notify, Page, Section, useParam, type Column } from '@/shared/ui';
import { OpcoesDaFiscalizacao, type OpcoesDaFiscalizacaoQuery } from '../fiscalizacao.generated';
import { useFiltroDeCandidatas } from './filtro-de-candidatas';
import { CandidatasAFiscalizar, EmitirOrdensDeServico, type CandidatasAFiscalizarQuery } from './ordens.generated';
import { CamposDosTermos, opcoesDeAuditores, termosIniciais, termosParaEnviar } from './termos';

const AJUDA = [
  'Filtre e ordene as empresas pelos números do período, que são os últimos doze meses se você não escolher outro. O débito vencido é o principal de qualquer tributo e época.',
  'Marque até 50 e emita as ordens de uma vez: cada uma vai para quem estiver com menos processos. A última fiscalização só considera os processos que você pode ver.',
];

type Candidata = CandidatasAFiscalizarQuery['candidatasAFiscalizacao']['nodes'][number];

const CRITERIOS = ['RECEITA', 'ISS_DECLARADO', 'ISS_PAGO', 'VENCIDO', 'MESES_SEM_DECLARACAO', 'NOME'] as const;

const COLUNAS: Column<Candidata>[] = [
  {
    label: 'Empresa',
    value: ({ empresa }) => empresa.contribuinte.nome,
    link: ({ id }) => `/empresas/${id}`,
    order: 'NOME',
  },
  { label: 'Inscrição', kind: 'code', value: ({ empresa }) => empresa.inscricao },
  { label: 'Receita', kind: 'money', value: ({ receita }) => receita, order: 'RECEITA' },
  { label: 'ISS declarado', kind: 'money', value: ({ issDeclarado }) => issDeclarado, order: 'ISS_DECLARADO' },
  { label: 'ISS pago', kind: 'money', value: ({ issPago }) => issPago, order: 'ISS_PAGO' },
  { label: 'Vencido', kind: 'money', value: ({ vencido }) => vencido, order: 'VENCIDO' },
  { label: 'Meses omissos', kind: 'number', value: (uma) => uma.mesesSemDeclaracao, order: 'MESES_SEM_DECLARACAO' },
  {
    label: 'Fiscalizada',
    value: ({ emFiscalizacao, fiscalizadaEm }) => (emFiscalizacao ? 'Em curso' : fiscalizadaEm && date(fiscalizadaEm)),
  },
];

interface EmLoteProps {
  opcoes: OpcoesDaFiscalizacaoQuery;
  empresaIds: string[];
  onDone: () => void;
  onClose: () => void;
}

function EmLote({ opcoes, empresaIds, onDone, onClose }: EmLoteProps) {
  const emitir = useMutation(EmitirOrdensDeServico);
  const form = useForm({
    initialValues: { ...termosIniciais(opcoes), distribuirEntre: opcoes.servidores.map(({ id }) => id) },
  });
  const quantas = count(empresaIds.length, 'ordem', 'ordens');

  async function enviar({ distribuirEntre, ...termos }: typeof form.values) {
    await emitir({ input: { ...termosParaEnviar(termos), empresaIds, distribuirEntre } });
    notify(`${count(empresaIds.length, 'ordem emitida', 'ordens emitidas')}. Veja a Agenda dos auditores.`);
    onDone();
  }

  return (
    <FormDialog
      title="Emitir ordens de serviço"
      size="lg"
      form={form}
      submit={`Emitir ${quantas}`}
      disabled={form.values.distribuirEntre.length === 0}
      onSubmit={enviar}
      onClose={onClose}
    >
      <CamposDosTermos form={form} opcoes={opcoes} />
      <Checkbox.Group
        label="Repartir entre"
        description="Cada ordem vai para quem tiver menos processos."
        {...form.getInputProps('distribuirEntre')}
      >
        <Stack gap="xs" mt={6}>
          {opcoesDeAuditores(opcoes).map((auditor) => (
            <Checkbox key={auditor.value} {...auditor} />
          ))}
        </Stack>
      </Checkbox.Group>
    </FormDialog>
  );
}

export default function Selecao() {
  const opcoes = useQuery(OpcoesDaFiscalizacao, {}).data;
  const [filtro, campos] = useFiltroDeCandidatas();
  const [ordem, setOrdem] = useParam<(typeof CRITERIOS)[number]>('ordem', 'RECEITA', (dada) =>
    CRITERIOS.some((um) => um === dada),
  );
  const [marcadas, setMarcadas] = useState<string[]>([]);
  const candidatas = useList(CandidatasAFiscalizar, { filtro, ordem }, (dados) => dados.candidatasAFiscalizacao);
  const emitir = (
    <DialogButton
      variant="filled"
      disabled={marcadas.length === 0 || !opcoes}
      dialog={(close) =>
        opcoes && <EmLote opcoes={opcoes} empresaIds={marcadas} onDone={() => setMarcadas([])} onClose={close} />
      }
    >
      Fiscalizar as marcadas{marcadas.length > 0 && ` (${marcadas.length})`}
    </DialogButton>
  );
  return (
    <Page
      title="Seleção de contribuintes"
      subtitle="Sem outro período, os números são dos últimos doze meses"
      help={AJUDA}
      actions={emitir}
    >
      <Section>
        <SimpleGrid cols={{ base: 2, sm: 3, lg: 5 }} spacing="xs" style={{ alignItems: 'end' }}>
          {campos}
        </SimpleGrid>
      </Section>
      <Section>
        <DataTable
          label="Empresas"
          rows={candidatas}
          columns={COLUNAS}
          rowKey={({ id }) => id}
          order={{ value: ordem, onChange: setOrdem }}
          selection={{
            keys: marcadas,
            onChange: setMarcadas,
            label: ({ empresa }) => `Marcar ${empresa.contribuinte.nome}`,
          }}
          exportAs="selecao-de-contribuintes"
          empty={<Empty title="Nenhuma empresa com esses filtros" />}
        />
      </Section>
    </Page>
  );
}
