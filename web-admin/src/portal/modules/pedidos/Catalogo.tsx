import { Button, Title } from '@mantine/core';
import { IconFileText, IconLifebuoy, IconMessageCircle, IconSearchOff } from '@tabler/icons-react';
import { Link } from 'react-router';
import { Atalhos } from '@/portal/Atalhos';
import { useQuery } from '@/shared/api';
import { temOTexto } from '@/shared/tem-o-texto';
import { Empty, Loaded, Page, SearchInput, useParam } from '@/shared/ui';
import { CatalogoDeServicos, type ServicoDoCatalogoFragment as Servico } from './pedidos.generated';

const AJUDA =
  'Qualquer pessoa vê o que cada serviço exige. Para pedir é preciso entrar, e o pedido ganha na hora um número de protocolo.';

const ICONES = { SERVICO: IconFileText, INTERNO: IconFileText, OUVIDORIA: IconMessageCircle, SUPORTE: IconLifebuoy };

function Grupo({ titulo, servicos }: { titulo: string; servicos: readonly Servico[] }) {
  if (servicos.length === 0) return null;
  return (
    <section>
      <Title order={2} mb="sm">
        {titulo}
      </Title>
      <Atalhos
        itens={servicos.map(({ codigo, categoria, nome, descricao }) => ({
          to: `/servicos/${codigo}`,
          icon: ICONES[categoria],
          titulo: nome,
          texto: descricao,
        }))}
      />
    </section>
  );
}

export default function Catalogo() {
  const [busca, setBusca] = useParam('busca', '');
  const acompanhar = (
    <Button component={Link} to="/processos" variant="default">
      Acompanhar os meus pedidos
    </Button>
  );
  return (
    <Page title="Serviços" help={AJUDA} actions={acompanhar}>
      <SearchInput label="Buscar um serviço" flex="none" value={busca} onChange={setBusca} />
      <Loaded query={useQuery(CatalogoDeServicos, {})}>
        {({ servicosDoPortal }) => {
          const achados = servicosDoPortal.filter((um) => temOTexto(busca, um.nome, um.descricao, um.instrucoes));
          if (achados.length === 0) {
            return (
              <Empty icon={IconSearchOff} title="Nenhum serviço encontrado">
                {busca
                  ? 'Tente outra palavra, ou apague a busca para ver todos.'
                  : 'Procure o atendimento da prefeitura.'}
              </Empty>
            );
          }
          return (
            <>
              <Grupo titulo="Pedidos" servicos={achados.filter(({ categoria }) => categoria === 'SERVICO')} />
              <Grupo
                titulo="Fale com a prefeitura"
                servicos={achados.filter(({ categoria }) => categoria !== 'SERVICO')}
              />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
