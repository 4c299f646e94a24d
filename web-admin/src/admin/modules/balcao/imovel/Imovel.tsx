import { Anchor, Badge } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { FichaDoImovel } from '@/shared/FichaDoImovel';
import { useSlot } from '@/shared/modules';
import { abasDoImovel } from '../../../slots';
import { Balcao } from '../Balcao';
import { useVisiveis } from '../sujeito';
import { Imovel as Consultar, type ImovelDoBalcaoFragment } from './imovel.generated';
import { Titulares } from './Titulares';

function Identificacao({ imovel: { inscricao, ativo, titularidades } }: { imovel: ImovelDoBalcaoFragment }) {
  const [dono, ...outros] = titularidades?.filter(({ fim }) => !fim).map(({ contribuinte }) => contribuinte) ?? [];
  return (
    <>
      {!ativo && (
        <Badge component="span" color="gray" mr="xs">
          Inativo
        </Badge>
      )}
      Inscrição {inscricao}
      {titularidades && ' · '}
      {dono ? (
        <Anchor component={Link} to={`/contribuintes/${dono.id}`}>
          {dono.nome}
        </Anchor>
      ) : (
        titularidades && 'Titular desconhecido'
      )}
      {outros.length > 0 && ` e mais ${outros.length}`}
    </>
  );
}

function Pagina({ imovel }: { imovel: ImovelDoBalcaoFragment }) {
  const { id } = imovel;
  const deOutros = useSlot(abasDoImovel).map(({ Component, ...aba }) => ({
    ...aba,
    content: <Component imovelId={id} />,
  }));
  return (
    <Balcao
      sujeito={{ id, pessoa: false }}
      title={imovel.endereco}
      subtitle={<Identificacao imovel={imovel} />}
      abas={[
        { label: 'Titulares', order: 50, permission: 'contribuintes.ler', content: <Titulares imovel={imovel} /> },
        { label: 'Cadastro', order: 55, content: <FichaDoImovel imovel={imovel} /> },
        ...deOutros,
      ]}
    />
  );
}

export default function Imovel() {
  const { id = '' } = useParams();
  const query = useQuery(Consultar, { id, ...useVisiveis() });
  return (
    <Registro query={query} pick={({ imovel }) => imovel} titulos={['Imóvel', 'Imóvel não encontrado']}>
      {(imovel) => <Pagina imovel={imovel} />}
    </Registro>
  );
}
