import { Button } from '@mantine/core';
import { IconBuildingPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { useList } from '@/shared/api';
import { assuntoDoCredenciamento, SITUACOES_DO_CREDENCIAMENTO } from '@/shared/empresas';
import {
  DataTable,
  Empty,
  Page,
  SearchInput,
  Section,
  statusColumn,
  useChoice,
  useParam,
  type Column,
} from '@/shared/ui';
import { colunaDaConta } from '../representacao/coluna-da-conta';
import { Analise } from './Analise';
import { FilaDeCredenciamentos, type CredenciamentoNaFilaFragment as Pedido } from './fila.generated';

const AJUDA = [
  'Pedidos feitos no portal: de inscrição, de cadastro de quem é de fora ou avulso, e de autorização para emitir NFS-e. Nada deles entra no cadastro antes da aprovação.',
  'Um CNPJ qualquer um pode saber: aprove só o que um documento comprovar. Quem pediu recebe a resposta por e-mail.',
];

const DECIDIDOS = { APROVADO: 'Aprovados', RECUSADO: 'Recusados', RETIRADO: 'Retirados' };

const COLUNAS: Column<Pedido>[] = [
  { label: 'Nome', value: ({ nome }) => nome, link: ({ empresa }) => empresa && `/empresas/${empresa.id}` },
  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ cpfCnpj }) => cpfCnpj },
  { label: 'Pede', value: assuntoDoCredenciamento },
  colunaDaConta('Quem pede'),
  { label: 'Pedido em', kind: 'instant', value: ({ criadoEm }) => criadoEm },
  statusColumn('Situação', ({ situacao }) => SITUACOES_DO_CREDENCIAMENTO[situacao]),
];

export default function Credenciamentos() {
  const [situacao, porSituacao] = useChoice('situacao', 'Situação', DECIDIDOS, 'Em análise');
  const [busca, setBusca] = useParam('busca', '');
  const [aberto, setAberto] = useState<Pedido>();
  const filtro = { situacao: situacao ?? ('PENDENTE' as const), busca: busca || undefined };
  const analisar = (pedido: Pedido) =>
    pedido.situacao === 'PENDENTE' && (
      <Button size="xs" variant="light" onClick={() => setAberto(pedido)}>
        Analisar
      </Button>
    );

  return (
    <Page title="Credenciamentos" subtitle="Pedidos de inscrição e de emissão de notas" help={AJUDA}>
      <Section>
        <DataTable
          label="Pedidos de credenciamento"
          rows={useList(FilaDeCredenciamentos, { filtro }, ({ credenciamentos }) => credenciamentos)}
          rowKey={({ id }) => id}
          columns={[...COLUNAS, { label: '', render: analisar }]}
          filters={
            <>
              <SearchInput label="Nome, CPF ou CNPJ" value={busca} onChange={setBusca} />
              {porSituacao}
            </>
          }
          empty={
            <Empty
              icon={IconBuildingPlus}
              title={situacao || busca ? 'Nenhum pedido com esses filtros' : 'Nenhum pedido espera resposta'}
            />
          }
          exportAs="credenciamentos"
        />
      </Section>
      {aberto && <Analise pedido={aberto} onClose={() => setAberto(undefined)} />}
    </Page>
  );
}
