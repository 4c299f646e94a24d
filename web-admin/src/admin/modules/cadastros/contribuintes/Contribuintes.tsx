import { Button } from '@mantine/core';
import { IconUsers } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useList } from '@/shared/api';
import { phone } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, Empty, Page, SearchInput, Section, useParam, type Column } from '@/shared/ui';
import { Filter, PLUS } from '../partes';
import { ListaDeContribuintes, type CadastroDoContribuinteFragment as Contribuinte } from './contribuintes.generated';

const PESSOAS = {
  '': 'Todas as pessoas',
  FISICA: 'Pessoas físicas',
  JURIDICA: 'Pessoas jurídicas',
  SEM_DOCUMENTO: 'Sem CPF ou CNPJ',
};
const ORDENS = { NOME: 'Por nome', RECENTES: 'Mais novos primeiro' };

const COLUMNS: Column<Contribuinte>[] = [
  { label: 'Nome', value: ({ nome }) => nome, link: ({ id }) => `/contribuintes/${id}`, order: 'NOME' },
  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ cpfCnpj }) => cpfCnpj },
  {
    label: 'Endereço',
    value: ({ enderecos: [um] }) => um && `${um.logradouro}, ${um.numero ?? 's/n'}, ${um.cidade} - ${um.uf}`,
  },
  {
    label: 'Contatos',
    value: ({ contatos }) => contatos.map(({ tipo, valor }) => (tipo === 'TELEFONE' ? phone(valor) : valor)).join(', '),
  },
];

export default function Contribuintes() {
  const [busca, setBusca] = useParam('busca', '');
  const [pessoa, setPessoa] = useParam<keyof typeof PESSOAS>('pessoa', '');
  const [ordem, setOrdem] = useParam<keyof typeof ORDENS>('ordem', 'NOME');
  const filtro = { busca: busca || null, pessoa: pessoa || null };
  const list = useList(ListaDeContribuintes, { filtro, ordem }, ({ contribuintes }) => contribuintes);
  const can = useCan();

  return (
    <Page
      title="Contribuintes"
      help={[
        'O cadastro único de pessoas físicas e jurídicas. Procure por partes do nome, em qualquer ordem, ou pelo começo do CPF ou CNPJ.',
        'Quem veio da importação só com o nome aparece em "Sem CPF ou CNPJ". Complete o cadastro quando a pessoa vier ao balcão.',
      ]}
      actions={
        can('contribuintes.alterar') && (
          <Button component={Link} to="/contribuintes/novo" leftSection={PLUS}>
            Novo contribuinte
          </Button>
        )
      }
    >
      <Section>
        <DataTable
          label="Contribuintes"
          rows={list}
          rowKey={({ id }) => id}
          columns={COLUMNS}
          order={{ value: ordem, onChange: setOrdem }}
          exportAs="contribuintes"
          filters={
            <>
              <SearchInput label="Nome, CPF ou CNPJ" value={busca} onChange={setBusca} />
              <Filter label="Tipo de pessoa" options={PESSOAS} value={pessoa} onChange={setPessoa} />
              <Filter label="Ordem" options={ORDENS} value={ordem} onChange={setOrdem} />
            </>
          }
          empty={
            busca || pessoa ? (
              <Empty icon={IconUsers} title="Nenhum contribuinte encontrado">
                Tente só uma parte do nome, ou tire o filtro.
              </Empty>
            ) : (
              <Empty icon={IconUsers} title="Ainda não há contribuintes">
                Eles entram com a importação do cadastro imobiliário, ou um a um.
              </Empty>
            )
          }
        />
      </Section>
    </Page>
  );
}
