import { Button } from '@mantine/core';
import { IconBuildingStore } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useList } from '@/shared/api';
import { TIPOS_DE_EMPRESA } from '@/shared/empresas';
import { REGIMES, useListaDeServicos } from '@/shared/iss';
import { abreviar } from '@/shared/iss/ItemDeServicoInput';
import { useCan } from '@/shared/session';
import { DataTable, Empty, NewButton, Page, SearchInput, Section, useChoice, useParam } from '@/shared/ui';
import { ListaDeEmpresas } from './cadastro.generated';
import { COLUNAS_DE_EMPRESAS } from './colunas';

const SITUACOES = { ATIVA: 'Ativas', SUSPENSA: 'Suspensas', BAIXADA: 'Baixadas' };
const RECORTES = {
  substitutos: 'Substitutos tributários',
  emitem: 'Autorizadas a emitir',
  'nao-emitem': 'Não autorizadas',
};
const FILTROS = {
  substitutos: { substituto: true },
  emitem: { autorizada: true },
  'nao-emitem': { autorizada: false },
};

const AJUDA = [
  'O cadastro econômico: as empresas e os profissionais do município, e quem é de fora mas presta ou toma serviços aqui.',
  'Procure por partes do nome ou do nome fantasia, pelo começo do CPF ou CNPJ, ou pela inscrição, com ou sem pontos e zeros.',
];

export default function Empresas() {
  const can = useCan();
  const itens = Object.fromEntries(useListaDeServicos().map((um) => [um.item, `${um.item} ${abreviar(um.descricao)}`]));
  const [busca, setBusca] = useParam('busca', '');
  const [situacao, porSituacao] = useChoice('situacao', 'Situação', SITUACOES, 'Todas');
  const [tipo, porTipo] = useChoice('tipo', 'Tipo', TIPOS_DE_EMPRESA);
  const [regime, porRegime] = useChoice('regime', 'Regime', REGIMES);
  const [recorte, porRecorte] = useChoice('mostrar', 'Mostrar', RECORTES, 'Todas');
  const [item, porItem] = useChoice('item', 'Serviço', itens);
  const [ordem, setOrdem] = useParam<'NOME' | 'INSCRICAO'>('ordem', 'NOME', (dada) => dada === 'INSCRICAO');
  const filtro = { busca: busca || null, situacao, tipo, regime, item, ...(recorte && FILTROS[recorte]) };
  const list = useList(ListaDeEmpresas, { filtro, ordem }, ({ empresas }) => empresas);

  const actions = (
    <>
      {can('empresas.importar') && (
        <Button component={Link} to="/importar-empresas" variant="default">
          Importar planilha
        </Button>
      )}
      {can('empresas.alterar') && <NewButton to="/empresas/nova">Nova inscrição</NewButton>}
    </>
  );

  return (
    <Page title="Empresas" subtitle="O cadastro econômico" help={AJUDA} actions={actions}>
      <Section>
        <DataTable
          label="Empresas"
          rows={list}
          rowKey={({ id }) => id}
          columns={COLUNAS_DE_EMPRESAS}
          order={{ value: ordem, onChange: setOrdem }}
          exportAs="empresas"
          filters={
            <>
              <SearchInput label="Nome, CNPJ ou inscrição" value={busca} onChange={setBusca} />
              {porSituacao}
              {porTipo}
              {porRegime}
              {porRecorte}
              {porItem}
            </>
          }
          empty={
            [busca, situacao, tipo, regime, recorte, item].some(Boolean) ? (
              <Empty icon={IconBuildingStore} title="Nenhuma inscrição encontrada">
                Tente só uma parte do nome, ou tire um filtro.
              </Empty>
            ) : (
              <Empty icon={IconBuildingStore} title="Ainda não há inscrições">
                Elas entram por planilha, por pedido feito no portal, ou uma a uma.
              </Empty>
            )
          }
        />
      </Section>
    </Page>
  );
}
