import type { DadosDoMunicipioFragment } from './municipio.generated';
import classes from './Previa.module.css';

/** The top of the portal and of a printed page. */
export function Previa({ nome, uf, orgao, enderecoPublico, cor, brasao }: DadosDoMunicipioFragment) {
  const imagem = brasao && <img src={brasao} alt={`Brasão de ${nome}`} />;
  return (
    <>
      <figure className={classes.previa}>
        <figcaption>No portal</figcaption>
        <div className={classes.portal} style={{ background: cor }}>
          {imagem}
          <p>
            <b>{nome}</b>
            {orgao}
          </p>
        </div>
      </figure>
      <figure className={classes.previa}>
        <figcaption>Nos documentos</figcaption>
        <div className={classes.papel}>
          {imagem}
          <p>
            <b>{`Município de ${nome} – ${uf}`.toUpperCase()}</b>
            {orgao}
            <small>{enderecoPublico}</small>
          </p>
        </div>
      </figure>
    </>
  );
}
