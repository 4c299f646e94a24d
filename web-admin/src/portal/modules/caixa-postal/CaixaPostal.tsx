import { Button, Group } from '@mantine/core';
import { IconMail, IconMailCog } from '@tabler/icons-react';
import { Link } from 'react-router';
import { Atalhos } from '@/portal/Atalhos';
import { Coluna } from '@/portal/Coluna';
import { useList } from '@/shared/api';
import { Comunicacoes } from '@/shared/dte/dte.generated';
import { ESTADOS_DA_COMUNICACAO } from '@/shared/dte/palavras';
import { Empty, Loaded, Page, Pager, SearchInput, Section, useChoice, useParam } from '@/shared/ui';
import { Mensagens } from './Mensagens';
import { useCaixas, type Caixa } from './use-caixas';

const AJUDA = [
  'Este é o Domicílio Tributário Eletrônico (DT-e): aqui chegam as mensagens da prefeitura para você e para quem você representa.',
  'Ver esta lista não dá ciência de nada. Antes de abrir uma mensagem, o portal diz que prazo começa a correr.',
];

const ADESAO = {
  to: '/caixa-postal/adesao',
  icon: IconMailCog,
  titulo: 'Adesão ao DT-e',
  texto: 'Receba aqui as notificações, em vez de por carta',
};

function Lista({ caixas }: { caixas: readonly Caixa[] }) {
  const [busca, setBusca] = useParam('busca', '');
  const [estado, porEstado] = useChoice('estado', 'Mostrar', ESTADOS_DA_COMUNICACAO, 'Todas');
  const nomes = Object.fromEntries(caixas.map(({ id, nome }) => [id, nome]));
  const [contribuinteId, porPessoa] = useChoice('de', 'Caixa de', nomes);
  const filtro = { busca: busca || undefined, estado, contribuinteId };
  const list = useList(Comunicacoes, { filtro }, ({ comunicacoes }) => comunicacoes);
  const vazia = Object.values(filtro).some(Boolean) ? (
    <Empty icon={IconMail} title="Nenhuma mensagem com esses filtros" />
  ) : (
    <Empty icon={IconMail} title="Nenhuma mensagem">
      Quando a prefeitura escrever, a mensagem aparece aqui.
    </Empty>
  );
  return (
    <Section>
      <Group gap="xs" align="flex-end">
        <SearchInput label="Buscar por assunto ou protocolo" value={busca} onChange={setBusca} />
        {porEstado}
        {caixas.length > 1 && porPessoa}
      </Group>
      <Loaded query={list.query}>
        {() =>
          list.rows.length === 0 ? (
            vazia
          ) : (
            <div aria-busy={list.query.isPlaceholderData}>
              <Mensagens mensagens={list.rows} deVarios={caixas.length > 1} />
              <Pager list={list} />
            </div>
          )
        }
      </Loaded>
    </Section>
  );
}

function SemCaixa() {
  const painel = (
    <Button component={Link} to="/acessos" variant="default">
      Ver os meus acessos
    </Button>
  );
  return (
    <Section>
      <Empty icon={IconMail} title="A sua conta não vê nenhuma caixa postal" action={painel}>
        Para ver uma, ligue a conta ao seu CPF ou CNPJ, ou peça ao contribuinte uma procuração que inclua a caixa
        postal.
      </Empty>
    </Section>
  );
}

export default function CaixaPostal() {
  const { query, caixas } = useCaixas();
  return (
    <Coluna>
      <Page title="Caixa postal" help={AJUDA}>
        <Loaded query={query}>{() => (caixas.length === 0 ? <SemCaixa /> : <Lista caixas={caixas} />)}</Loaded>
        {caixas.some(({ pode }) => pode('dte_adesao')) && <Atalhos itens={[ADESAO]} />}
      </Page>
    </Coluna>
  );
}
