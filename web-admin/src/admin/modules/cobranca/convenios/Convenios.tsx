import { Alert, Badge, Button, Group } from '@mantine/core';
import { IconAlertTriangle, IconBuildingBank } from '@tabler/icons-react';
import { useState } from 'react';
import { useQuery } from '@/shared/api';
import { DataTable, Empty, Loaded, NewButton, Page, Section, type Column } from '@/shared/ui';
import { Exemplo } from '../../legislacao/Exemplo';
import { ConveniosBancarios } from './convenios.generated';
import { FormularioDeConvenio } from './FormularioDeConvenio';
import { MODALIDADES, type Convenio } from './valores';

const AJUDA = [
  'Cadastre cada contrato com um banco: arrecadação, boleto registrado, débito automático ou os repasses do Simples Nacional. Todos mandam arquivos de retorno, mas só um emite as novas guias.',
  'A guia de arrecadação pode ser paga assim que é emitida, nos bancos conveniados. O boleto vale em qualquer banco, mas só depois de registrado.',
  'A chave Pix do convênio que emite vai no QR code de cada guia. As guias já emitidas não mudam e continuam valendo.',
];

function detalhesDe({ modalidade, emissor, chavePix, boleto }: Convenio): string {
  if (modalidade === 'ARRECADACAO') return `FEBRABAN ${emissor} · ${chavePix ? `Pix ${chavePix}` : 'sem Pix'}`;
  if (!boleto) return '';
  return `Agência ${boleto.conta.agencia} · ${boleto.envio === 'API' ? 'API do banco' : boleto.leiaute.replace('CNAB', 'CNAB ')}`;
}

export default function Convenios() {
  const query = useQuery(ConveniosBancarios, {});
  const [aberto, setAberto] = useState<Convenio | null>();
  const emissor = query.data?.convenios.find(({ emite }) => emite);

  const colunas: Column<Convenio>[] = [
    { label: 'Nome', value: ({ nome }) => nome },
    { label: 'Serviço', value: ({ modalidade }) => MODALIDADES[modalidade] },
    { label: 'Banco', kind: 'code', value: ({ banco }) => banco },
    { label: 'Convênio', kind: 'code', value: ({ numero }) => numero },
    { label: 'Detalhes', value: detalhesDe },
    {
      label: 'Uso',
      render: ({ emite, exemplo }) => (
        <Group gap={6}>
          <Badge color={emite ? 'green' : 'gray'}>{emite ? 'Emite as guias' : 'Só recebe'}</Badge>
          {exemplo && <Exemplo />}
        </Group>
      ),
    },
    {
      label: '',
      render: (convenio) => (
        <Button variant="subtle" size="compact-sm" onClick={() => setAberto(convenio)}>
          Editar
        </Button>
      ),
    },
  ];
  return (
    <Page
      title="Convênios e Pix"
      help={AJUDA}
      actions={<NewButton onClick={() => setAberto(null)}>Novo convênio</NewButton>}
    >
      {emissor?.exemplo && (
        <Alert color="yellow" role="note" icon={<IconAlertTriangle aria-hidden />}>
          As guias estão saindo por um convênio de exemplo, e nenhum banco as aceita. Cadastre o convênio do município.
        </Alert>
      )}
      <Section>
        <Loaded query={query}>
          {(data) => (
            <DataTable
              label="Convênios"
              rows={data.convenios}
              rowKey={({ id }) => id}
              columns={colunas}
              empty={
                <Empty title="Nenhum convênio cadastrado" icon={IconBuildingBank}>
                  Sem um convênio bancário, o município não emite guias nem carnês.
                </Empty>
              }
            />
          )}
        </Loaded>
      </Section>
      {query.data && aberto !== undefined && (
        <FormularioDeConvenio
          convenio={aberto}
          todos={query.data.convenios}
          bancos={query.data.bancosDeBoleto}
          onClose={() => setAberto(undefined)}
        />
      )}
    </Page>
  );
}
